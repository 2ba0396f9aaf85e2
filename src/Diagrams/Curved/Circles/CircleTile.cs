namespace ExactVoronoi.Curved;

/// <summary>A box that is halved until it holds few centers and few circles can win in it.</summary>
internal sealed class CircleTile : Tile<Route>
{
    private const int MostCenters = 8;
    private const int MostRoutes = 48;

    private readonly CircleSet circles;

    // The centers in the box: a range of one array, which the halves share out.
    private readonly Memory<Point> inside;

    // Halving does not help where many circles tie, so the limit on candidates is multiplied by this factor.
    // It grows with each halving, and faster if that dropped few candidates.
    private readonly float limitFactor;

    // The candidates of the parent, if they are known.
    private Disk[]? inherited;
    private byte choice;

    private CircleTile(CircleSet circles, Box box, Memory<Point> inside, Disk[]? inherited, float limitFactor)
        : base(box) =>
        (this.circles, this.inside, this.inherited, this.limitFactor) = (circles, inside, inherited, limitFactor);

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
            Halve(Axis, null, ((CircleTile)Low!).limitFactor);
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
        bool divisible = Math.Max(Box.Width, Box.Height) > least && limitFactor < 1 << 20;
        if (divisible && inside.Length > MostCenters && inherited is null)
        {
            Halve(Box.Longer(), null, limitFactor);
            return;
        }

        int before = inherited?.Length ?? int.MaxValue;
        List<Disk> candidates = Candidates(out Axis cutAxis);
        if (!divisible || candidates.Count <= MostRoutes * limitFactor)
        {
            Finish(candidates);
            return;
        }

        Axis axis = Box.Max(cutAxis) - Box.Min(cutAxis) > least ? cutAxis : Box.Longer();
        Halve(axis, [.. candidates], limitFactor * (candidates.Count < 0.85 * before ? 1.05f : 1.4f));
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

    private static double CenterDistance(in Disk a, in Disk b) => Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y);

    /// <summary>Drops the disks that the cheapest one at a point dominates, and returns that one.</summary>
    private static Disk DropDominated(List<Disk> disks, in CenteredBox centered, double x, double y)
    {
        Span<Disk> all = CollectionsMarshal.AsSpan(disks);
        Disk winner = Cheapest(all, x, y);
        var dominance = new DiskDominance(winner, centered);
        int kept = 0;
        foreach (Disk disk in all)
        {
            all[kept] = disk;
            kept += dominance.Dominates(disk) ? 0 : 1;
        }

        CollectionsMarshal.SetCount(disks, kept);
        return winner;
    }

    /// <summary>The disks that may win in the box.</summary>
    /// <param name="cutAxis">The axis to cut. Beside a row of circles, only cuts along their regions help.</param>
    private List<Disk> Candidates(out Axis cutAxis)
    {
        CenteredBox centered = CenteredBox.Covering(Box);
        List<Disk> disks = inherited is null ? new(2 * MostRoutes) : [.. inherited];
        if (inherited is null)
        {
            circles.Gather(centered, disks);
        }

        DropDominated(disks, centered, centered.X, centered.Y);
        Disk left = DropDominated(disks, centered, Box.MinX, centered.Y);
        Disk right = DropDominated(disks, centered, Box.MaxX, centered.Y);
        Disk below = DropDominated(disks, centered, centered.X, Box.MinY);
        Disk above = DropDominated(disks, centered, centered.X, Box.MaxY);
        (double alongX, double alongY) = (CenterDistance(left, right), CenterDistance(below, above));
        cutAxis = alongX > 4 * alongY ? Axis.X : alongY > 4 * alongX ? Axis.Y : Box.Longer();
        inherited = null;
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

    private void Halve(Axis axis, Disk[]? known, float nextLimitFactor)
    {
        double position = Axes.CutPosition(Box.Min(axis), Box.Max(axis), choice);
        int low = Axes.Partition(inside.Span, axis, position);
        (Box lowBox, Box highBox) = Box.Halves(axis, position);
        SetHalves(
            axis,
            position,
            new CircleTile(circles, lowBox, inside[..low], known, nextLimitFactor),
            new CircleTile(circles, highBox, inside[low..], known, nextLimitFactor));
    }
}
