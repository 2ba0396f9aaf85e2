using ExactVoronoi.Intersecting;

namespace ExactVoronoi.Curved;

/// <summary>
/// A tile laid over a <see cref="RoutePartition"/>. If nothing in it is undecided, the vertices that the partition has
/// proved give its whole diagram, however large it is. So it is expanded only along cuts, along walls and around
/// undecided parts.
/// </summary>
/// <param name="box">The box.</param>
/// <param name="leaves">Every leaf that meets it.</param>
/// <param name="minima">The minima that meet it, which need not lie in the leaves that found them.</param>
/// <param name="undecided">Every undecided part that meets it.</param>
internal sealed class PartitionTile(Box box, PartitionLeaf[] leaves, SpecialPoint[] minima, Quadrilateral[] undecided)
    : Tile<Route>(box)
{
    private const int MostLeaves = 6;
    private const int MostRoutes = 16;
    private const int MostRoutesBesideUndecided = 4;
    private const int DepthOfJobs = 5;

    private readonly PartitionLeaf[] leaves = leaves;

    // Halving does not help along a bundle of thin leaves, so the limits are multiplied by this, which grows with each
    // useless halving.
    private float limitFactor = 1;
    private int depth;
    private byte choice;

    /// <summary>A leaf has about as many vertices as two sites give.</summary>
    public override int Weight => (2 * leaves.Length) + 1;

    public bool IsDecided => undecided.Length == 0;

    /// <summary>Lists the special points that meet the box.</summary>
    public void ListSpecials(List<SpecialPoint> specials)
    {
        specials.Clear();
        specials.AddRange(minima);
        foreach (PartitionLeaf leaf in leaves)
        {
            foreach (ref readonly SpecialPoint special in leaf.Specials.AsSpan())
            {
                if (special.Kind != SpecialPointKind.Minimum && special.Place.Meets(Box))
                {
                    specials.Add(special);
                }
            }
        }
    }

    /// <summary>Marks some places as undecided, in this tile and in the halves that it has already.</summary>
    public void AddUndecided(IEnumerable<Box> places)
    {
        Box[] inside = [.. places.Where(place => place.Meets(Box))];
        if (inside.Length > 0)
        {
            undecided = [.. undecided, .. inside.Select(place => Quadrilateral.Of(place))];
            (Low as PartitionTile)?.AddUndecided(inside);
            (High as PartitionTile)?.AddUndecided(inside);
        }
    }

    public override void Recut()
    {
        if (++choice < Axes.CutChoices)
        {
            Halve();
        }
        else
        {
            SetLeaf(Candidates());
        }
    }

    protected override void Expand()
    {
        // A box that is only a few doubles wide cannot be cut.
        double reach = Math.Max(Math.Max(-Box.MinX, Box.MaxX), Math.Max(-Box.MinY, Box.MaxY));
        bool divisible = Math.Max(Box.Width, Box.Height) > Math.ScaleB(reach, -45);

        // Undecided parts are slow, so the first tiles that hold some are halved to share them out among the threads.
        if (!divisible || (leaves.Length <= MostLeaves * limitFactor && (IsDecided || depth >= DepthOfJobs)))
        {
            Route[] routes = Candidates();

            // The other half of a tile with a small undecided part is likely to be joined, which costs little.
            double size = Box.Width + Box.Height;
            bool canConfine = !IsDecided && Array.TrueForAll(undecided, part => 4 * part.Size < size);
            if (!divisible || routes.Length <= (canConfine ? MostRoutesBesideUndecided : MostRoutes) * limitFactor ||
                Scratch.OfThread.Filter.IsMostlyWithinError())
            {
                SetLeaf(routes);
                return;
            }
        }

        Halve();
    }

    /// <summary>
    /// The leaves' routes that may win in the box. A leaf in which a pair of ends cannot win may list a longer way
    /// between them than the best, so the best of those that are listed is taken.
    /// </summary>
    private Route[] Candidates()
    {
        Scratch scratch = Scratch.OfThread;
        CenteredBox box = CenteredBox.Covering(Box);
        foreach (PartitionLeaf leaf in leaves)
        {
            foreach (Route route in scratch.Filter.Undominated(leaf.Routes, box))
            {
                ref Route? known = ref CollectionsMarshal.GetValueRefOrAddDefault(scratch.ByEnds, route.Ends, out _);
                known = known is null || route.Supersedes(known) ? route : known;
            }
        }

        Route[] routes = [.. scratch.ByEnds.Values];
        scratch.ByEnds.Clear();
        routes = routes.Length > 1 && leaves.Length > 1 ? scratch.Filter.Undominated(routes, box) : routes;
        Array.Sort(routes, Route.Compare);
        return routes;
    }

    private void Halve()
    {
        Axis axis = Box.Longer();
        double position = Axes.CutPosition(Box.Min(axis), Box.Max(axis), choice);
        (Box lowBox, Box highBox) = Box.Halves(axis, position);
        (PartitionTile lowTile, PartitionTile highTile) = (Part(lowBox), Part(highBox));
        bool inVain = Math.Min(lowTile.leaves.Length, highTile.leaves.Length) > 0.8 * leaves.Length;
        lowTile.limitFactor = highTile.limitFactor = inVain ? 1.3f * limitFactor : Math.Max(1, 0.8f * limitFactor);
        lowTile.depth = highTile.depth = depth + 1;
        SetHalves(axis, position, lowTile, highTile);
    }

    private PartitionTile Part(Box box)
    {
        List<PartitionLeaf> overlapping = Scratch.OfThread.Leaves;
        foreach (PartitionLeaf leaf in leaves)
        {
            if (leaf.Cell.MayMeet(box))
            {
                overlapping.Add(leaf);
            }
        }

        PartitionLeaf[] inside = [.. overlapping];
        overlapping.Clear();
        return new PartitionTile(
            box,
            inside,
            minima.Length == 0 ? minima : Array.FindAll(minima, minimum => minimum.Place.Meets(box)),
            undecided.Length == 0 ? undecided : Array.FindAll(undecided, part => part.MayMeet(box)));
    }

    private sealed class Scratch
    {
        [field: ThreadStatic]
        public static Scratch OfThread => field ??= new Scratch();

        public DominanceFilter Filter { get; } = new();

        public List<PartitionLeaf> Leaves { get; } = [];

        public Dictionary<long, Route> ByEnds { get; } = [];
    }
}
