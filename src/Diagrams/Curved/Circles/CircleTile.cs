using System.Runtime.InteropServices;
using ExactVoronoi.Subdivisions;

namespace ExactVoronoi.Curved;

/// <summary>A box that is halved until it holds few centers and few circles can win in it.</summary>
internal sealed class CircleTile : Tile<Route>
{
    private const int MostCenters = 8;
    private const int MostRoutes = 48;

    private readonly CircleSet circles;

    // The centers in the box: a range of one array, which the halves share out.
    private readonly Memory<Point> inside;

    // Halving does not help where many circles tie, so each halving in vain raises the limits by this factor.
    private readonly float patience;

    // The disks that can win in the parent, if they are known.
    private Disk[]? scope;
    private byte choice;

    private CircleTile(CircleSet circles, Box box, Memory<Point> inside, Disk[]? scope, float patience)
        : base(box) => (this.circles, this.inside, this.scope, this.patience) = (circles, inside, scope, patience);

    public override int Weight => inside.Length + 1;

    public static CircleTile Root(CircleSet circles, Box box)
    {
        Point[] inside = [.. circles.Disks
            .Where(disk => disk.X >= box.MinX && disk.X <= box.MaxX && disk.Y >= box.MinY && disk.Y <= box.MaxY)
            .Select(disk => new Point(disk.X, disk.Y))];
        return new CircleTile(circles, box, inside, null, 1);
    }

    public override void Recut()
    {
        if (++choice < Axes.CutChoices)
        {
            Halve(Axis, null, ((CircleTile)Low!).patience);
        }
        else
        {
            Finish(Candidates(out _));
        }
    }

    protected override void Expand()
    {
        // A cut needs some doubles to choose from.
        double least = Math.ScaleB(Math.Max(Math.Max(-Box.MinX, Box.MaxX), Math.Max(-Box.MinY, Box.MaxY)), -45);
        bool divisible = Math.Max(Box.Width, Box.Height) > least && patience < 1 << 20;
        if (divisible && inside.Length > MostCenters && scope is null)
        {
            Halve(Box.Longer(), null, patience);
            return;
        }

        int before = scope?.Length ?? int.MaxValue;
        List<Disk> candidates = Candidates(out Axis busier);
        if (!divisible || candidates.Count <= MostRoutes * patience)
        {
            Finish(candidates);
            return;
        }

        Axis axis = Box.Max(busier) - Box.Min(busier) > least ? busier : Box.Longer();
        Halve(axis, [.. candidates], patience * (candidates.Count < 0.85 * before ? 1.05f : 1.4f));
    }

    private static Disk Cheapest(ReadOnlySpan<Disk> disks, double x, double y)
    {
        (int best, double least) = (0, double.PositiveInfinity);
        for (int i = 0; i < disks.Length; i++)
        {
            double cost = disks[i].CostAt(x, y);
            (best, least) = cost < least ? (i, cost) : (best, least);
        }

        return disks[best];
    }

    private static double Apart(in Disk a, in Disk b) => Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y);

    /// <summary>Drops the disks that the winner at a point beats throughout, and returns that winner.</summary>
    private static Disk Thin(List<Disk> disks, in CenteredBox patch, double x, double y)
    {
        Span<Disk> all = CollectionsMarshal.AsSpan(disks);
        Disk winner = Cheapest(all, x, y);
        (var lead, int kept) = (new DiskDominance(winner, patch), 0);
        foreach (Disk disk in all)
        {
            all[kept] = disk;
            kept += lead.Beats(disk) ? 0 : 1;
        }

        CollectionsMarshal.SetCount(disks, kept);
        return winner;
    }

    /// <summary>The disks that may win in the box.</summary>
    /// <param name="busier">The axis to cut. Beside a row of circles, only cuts along their strips part them.</param>
    private List<Disk> Candidates(out Axis busier)
    {
        CenteredBox patch = CenteredBox.Covering(Box);
        List<Disk> disks = scope is null ? new(2 * MostRoutes) : [.. scope];
        if (scope is null)
        {
            circles.Gather(patch, disks);
        }

        Thin(disks, patch, patch.X, patch.Y);
        Disk left = Thin(disks, patch, Box.MinX, patch.Y), right = Thin(disks, patch, Box.MaxX, patch.Y);
        Disk below = Thin(disks, patch, patch.X, Box.MinY), above = Thin(disks, patch, patch.X, Box.MaxY);
        (double alongX, double alongY) = (Apart(left, right), Apart(below, above));
        (busier, scope) = (alongX > 4 * alongY ? Axis.X : alongY > 4 * alongX ? Axis.Y : Box.Longer(), null);
        return disks;
    }

    private void Finish(List<Disk> candidates)
    {
        Span<Disk> disks = CollectionsMarshal.AsSpan(candidates);
        disks.Sort((a, b) => a.Site - b.Site);
        var routes = new Route[disks.Length];
        for (int i = 0; i < routes.Length; i++)
        {
            routes[i] = circles.RouteOf(disks[i]);
        }

        SetLeaf(routes);
    }

    private void Halve(Axis axis, Disk[]? known, float nextPatience)
    {
        double position = Axes.CutPosition(Box.Min(axis), Box.Max(axis), choice);
        int low = Axes.Partition(inside.Span, axis, position);
        (Box lowBox, Box highBox) = Box.Halves(axis, position);
        SetHalves(
            axis,
            position,
            new CircleTile(circles, lowBox, inside[..low], known, nextPatience),
            new CircleTile(circles, highBox, inside[low..], known, nextPatience));
    }
}
