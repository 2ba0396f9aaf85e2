using ExactVoronoi.Envelopes;

namespace ExactVoronoi.Tours;

/// <summary>A box that is halved until it holds few sites and few tours can win in it.</summary>
internal sealed class TourTile : Tile<Route>
{
    private const int MostSites = 3;
    private const int MostRoutes = 64;
    private const int MostScope = 128;
    private const int MostSteps = 1 << 15;

    private readonly Shared shared;
    private readonly int first;
    private readonly int count;

    // Halving does not help where many tours tie, so each halving in vain raises the limits by this factor.
    private readonly float patience;
    private readonly int[]? scope;
    private byte choice;

    private TourTile(Shared shared, Box box, int first, int count, int[]? scope, float patience)
        : base(box) =>
            (this.shared, this.first, this.count, this.scope, this.patience) = (shared, first, count, scope, patience);

    public override int Weight => count + 1;

    public static TourTile Root(TourSites sites, Box box, ThreadLocal<TourFinder> finders)
    {
        Point[] inside = [.. sites.Usable.Select(site => sites.Foci.Points[site])
            .Where(point => point.X >= box.MinX && point.X <= box.MaxX && point.Y >= box.MinY && point.Y <= box.MaxY)];
        return new TourTile(new Shared(inside, finders), box, 0, inside.Length, null, 1);
    }

    public override void Recut()
    {
        if (++choice < Axes.CutChoices)
        {
            Halve(((TourTile)Low!).scope, ((TourTile)Low).patience);
            return;
        }

        TourFinder finder = shared.Finders.Value!;
        finder.Enter(Patch.Covering(Box), scope);
        SetLeaf(finder.Candidates(int.MaxValue, long.MaxValue)!);
    }

    protected override void Expand()
    {
        // A cut needs some doubles to choose from.
        double reach = Math.Max(Math.Max(-Box.MinX, Box.MaxX), Math.Max(-Box.MinY, Box.MaxY));
        bool divisible = Math.Max(Box.Width, Box.Height) > Math.ScaleB(reach, -45) && patience < 1 << 20;
        if (divisible && count > MostSites * patience && scope is null)
        {
            // A few sites that halving does not part are a cluster, which need not be parted.
            Halve(null, count > TourModel.MaxStops ? patience : patience * 1.05f);
            return;
        }

        TourFinder finder = shared.Finders.Value!;
        finder.Enter(Patch.Covering(Box), scope);
        Labels = !divisible ? finder.Candidates(int.MaxValue, long.MaxValue)
            : finder.Scope.Length > MostScope * patience ? null
            : finder.Candidates((int)(MostRoutes * patience), (long)(MostSteps * patience * patience));
        if (Labels is null)
        {
            Halve(finder.Scope.ToArray(), patience * (finder.Scope.Length < 0.85 * scope?.Length ? 1.05f : 1.4f));
        }
    }

    private void Halve(int[]? known, float nextPatience)
    {
        Axis axis = Box.Longer();
        double position = Axes.CutPosition(Box.Min(axis), Box.Max(axis), choice);
        int low = Axes.Partition(shared.Inside.AsSpan(first, count), axis, position);
        (Box lowBox, Box highBox) = Box.Halves(axis, position);
        SetHalves(
            axis,
            position,
            new TourTile(shared, lowBox, first, low, known, nextPatience),
            new TourTile(shared, highBox, first + low, count - low, known, nextPatience));
    }

    /// <summary>The sites in the root box, of which each tile owns a range, and each thread's finder.</summary>
    private sealed record Shared(Point[] Inside, ThreadLocal<TourFinder> Finders);
}
