namespace ExactVoronoi;

/// <summary>
/// Two diagrams of one window laid over each other. It tells exactly which of their regions share area, away from the
/// spots of its certificate. Immutable and thread-safe.
/// </summary>
public sealed class Overlay
{
    private readonly DcelBuilder dcelBuilder;
    private readonly Embedding embedding;
    private readonly Certificate certificate;
    private readonly int threads;
    private readonly (int First, int Second)[] sourcesOfRing;

    // By common part, sorted: the two regions that it lies in.
    private readonly (int First, int Second)[] sources;

    // By region of the first diagram, and of the second: the number of its common parts.
    private readonly int[] sharedByFirst;
    private readonly int[] sharedBySecond;

    internal Overlay(
        Diagram first, Diagram second, DcelBuilder dcelBuilder, Embedding embedding,
        (int First, int Second)[] sourcesOfRing, Certificate certificate, int threads)
    {
        (First, Second, this.dcelBuilder, this.embedding) = (first, second, dcelBuilder, embedding);
        (this.sourcesOfRing, this.certificate, this.threads) = (sourcesOfRing, certificate, threads);
        sources = [.. sourcesOfRing.Where(pair => pair.First != Dcel.Outside && pair.Second != Dcel.Outside).Distinct()
            .Order()];
        (sharedByFirst, sharedBySecond) = (new int[first.Dcel.RegionCount], new int[second.Dcel.RegionCount]);
        foreach ((int one, int other) in sources)
        {
            sharedByFirst[one]++;
            sharedBySecond[other]++;
        }

        int[] labels =
            [.. sources.SelectMany(pair =>
                first.Dcel.LabelOf(pair.First)
                    .Concat(second.Dcel.LabelOf(pair.Second).Select(site => first.Sites.Count + site)))];
        Point[] added =
            [.. second.Sites.Units.Select(site =>
                first.Sites.Scale.ToUnits(second.Sites.Scale.ToWorld((RationalPoint)site)).ToPoint())];
        var sites = new PointSet([.. first.Sites.Units, .. added], first.Sites.Scale);
        int labelSize = first.Dcel.LabelSize + second.Dcel.LabelSize;
        Diagram = Assemble(sites, common => common, labels, labelSize, partial: false);
    }

    /// <summary>The diagram that may have curved edges.</summary>
    public Diagram First { get; }

    /// <summary>The straight-edged diagram.</summary>
    public Diagram Second { get; }

    /// <summary>
    /// The common refinement: one region for each two that share area. Its sites are the first diagram's and then the
    /// second's, and a label is the first's label and then the second's.
    /// </summary>
    public Diagram Diagram { get; }

    /// <summary>The two regions that a region of <see cref="Diagram"/> is the common part of.</summary>
    /// <exception cref="ArgumentException">The region is not one of <see cref="Diagram"/>.</exception>
    public (Region First, Region Second) SourcesOf(Region region) => region.Diagram == Diagram
        ? (new Region(First, sources[region.Index].First), new Region(Second, sources[region.Index].Second))
        : throw new ArgumentException("The region is not one of the overlay's own diagram.", nameof(region));

    /// <summary>
    /// The common part of a region of one diagram and a region of the other, or null if they share no area.
    /// </summary>
    /// <exception cref="ArgumentException">The regions are not one of each diagram.</exception>
    public Region? Intersection(Region one, Region other)
    {
        (int, int) pair = one.Diagram == First && other.Diagram == Second ? (one.Index, other.Index)
            : one.Diagram == Second && other.Diagram == First ? (other.Index, one.Index)
            : throw new ArgumentException(
                "One region must be of the first diagram, and the other of the second.", nameof(other));
        return Array.BinarySearch(sources, pair) is >= 0 and var index ? new Region(Diagram, index) : null;
    }

    /// <summary>
    /// Whether a region of one diagram holds all of a region of the other. Their boundaries may touch.
    /// </summary>
    /// <exception cref="ArgumentException">The regions are not one of each diagram.</exception>
    public bool Contains(Region outer, Region inner)
    {
        int partsInOuter = Intersection(outer, inner) is null ? 0 : 1;
        int[] parts = outer.Diagram == Second && inner.Diagram == First ? sharedByFirst : sharedBySecond;
        return partsInOuter == parts[inner.Index];
    }

    /// <summary>
    /// The part of the first diagram where a test holds, with the first diagram's sites and labels. The rest counts as
    /// outside the window: it has no face, its border is outline, and no region is located in it.
    /// </summary>
    /// <param name="keep">Takes a region of the first diagram and one of the second that share area.</param>
    public Diagram Where(Func<Region, Region, bool> keep)
    {
        ArgumentNullException.ThrowIfNull(keep);
        bool[] kept =
            Array.ConvertAll(sources, pair => keep(new Region(First, pair.First), new Region(Second, pair.Second)));
        int[] regions = [.. sources.Where((_, i) => kept[i]).Select(pair => pair.First).Distinct()];
        return Assemble(
            First.Sites,
            common => kept[common] ? Array.BinarySearch(regions, sources[common].First) : Dcel.Outside,
            [.. regions.SelectMany(region => First.Dcel.LabelOf(region))],
            First.Dcel.LabelSize,
            partial: true);
    }

    /// <summary>Makes a diagram whose regions are unions of the common parts.</summary>
    private Diagram Assemble(PointSet sites, Func<int, int> regionOfCommon, int[] labels, int labelSize, bool partial)
    {
        int RegionOf((int, int) pair) =>
            Array.BinarySearch(sources, pair) is >= 0 and var common ? regionOfCommon(common) : Dcel.Outside;
        var dissolver = new Dissolver(dcelBuilder, Array.ConvertAll(sourcesOfRing, RegionOf));
        int[] edges = Array.ConvertAll(dissolver.HalfEdges, halfEdge => halfEdge / 2);
        var derived =
            new DerivedEmbedding(embedding, dissolver.Vertices, edges, point => regionOfCommon(Locate(point)));
        Dcel dcel = dissolver.DcelBuilder.ToDcel(dissolver.RegionOfRing, labels, labelSize);
        return new Diagram(sites, First.Window, dcel, derived, certificate)
        {
            Threads = threads,
            IsPartial = partial,
            Model = partial ? First.Model : null,
            Radii = partial ? First.Radii : [],
            Metric = First.Metric,
            Shapes = partial ? First.Shapes : [],
        };
    }

    /// <summary>
    /// The common part at a point. On an edge of both diagrams, the two regions that the tie rule picks may share no
    /// area, and then this is the first part of the first one that reaches the point.
    /// </summary>
    private int Locate(RationalPoint point)
    {
        RationalPoint other = Second.Sites.Scale.ToUnits(First.Sites.Scale.ToWorld(point));
        (int first, int second) = (First.Embedding.Locate(point), Second.Embedding.Locate(other));
        if (Array.BinarySearch(sources, (first, second)) is >= 0 and var common)
        {
            return common;
        }

        var world = RootPoint.From(First.Sites.Scale.ToWorld(point));
        RootPoint To(Vertex vertex) => Second.Evaluator.Vertices.InRoots(vertex.Index)! - world;
        bool Reaches(Edge edge) =>
            (To(edge.Source), To(edge.Target)) is var (a, b) && a.Cross(b).Sign == 0 && a.Dot(b).Sign <= 0;
        int start = ~Array.BinarySearch(sources, (first, -1));
        bool Touches(int part) => new Region(Second, sources[part].Second).Boundary.Any(Reaches);
        return Enumerable.Range(start, sharedByFirst[first])
            .FirstOrDefault(Touches, Math.Min(start, sources.Length - 1));
    }
}
