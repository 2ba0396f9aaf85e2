namespace ExactVoronoi.Flattening;

/// <summary>Adds points to the curves of invalid regions, and then of those that this makes invalid.</summary>
internal sealed class Refiner(FlattenInput input, EdgePaths drawing, Tiling tiling, double tolerance)
{
    // These two bound the work. Whatever is not valid by then is left to the repair.
    private const int MaxVisits = 200;
    private const int MaxNewPoints = 4_000_000;

    /// <summary>A second difference has four times the error of a point, which is at most 128 ulps.</summary>
    private const int MaxReachInUlps = 512;

    /// <summary>The share of the tolerance that a chord's estimated bulge may use up.</summary>
    private const double ToleranceShare = 0.8;

    private readonly Dcel dcel = input.Dcel;

    // By curved edge, once it is needed.
    private readonly Dictionary<int, List<Chord>> chordsOf = [];
    private readonly Queue<int> queue = [];
    private readonly HashSet<int> queued = [];
    private readonly Dictionary<int, int> visits = [];
    private int newPoints;

    // Rises to the rounding error of the arcs, which would otherwise look bent at every scale and be cut without end.
    private double reach = input.Reach;

    /// <summary>Returns the regions that are not valid in the end.</summary>
    public List<int> Refine(List<int> invalid, CancellationToken cancellation)
    {
        invalid.ForEach(Enqueue);
        SortedSet<int> left = [];
        while (queue.TryDequeue(out int region))
        {
            queued.Remove(region);
            if (tiling.TryAccept(region, cancellation))
            {
                left.Remove(region);
                continue;
            }

            left.Add(region);
            visits[region] = visits.GetValueOrDefault(region) + 1;
            if (visits[region] <= MaxVisits && newPoints <= MaxNewPoints)
            {
                Visit(region, cancellation);
            }
        }

        return [.. left];
    }

    /// <summary>
    /// Chords of different regions may cross far from their arcs. Cuts such chords at the projection of the crossing,
    /// and at one shared point if the arcs are within reach of each other. Returns whether there is more to refine.
    /// </summary>
    public bool TryCutAtStrayCorners(List<(SweepSegment Segment, Point Corner)> corners)
    {
        List<(Chord Chord, (double, Point) Cut)> cuts = [];
        Dictionary<Point, Point> firstCut = [];
        int[] edges = [.. corners.Select(entry => entry.Segment.Tag / 2).Distinct().Where(IsCurved)];
        ILookup<(int, Point, Point), Point> cornersOf =
            corners.ToLookup(entry => (entry.Segment.Tag, entry.Segment.From, entry.Segment.To), entry => entry.Corner);
        foreach ((int edge, Chord chord) in edges.SelectMany(ChordsOf, (edge, chord) => (edge, chord)))
        {
            foreach (Point corner in cornersOf[(2 * edge, chord.From, chord.To)].Where(chord.IsBeside))
            {
                (double parameter, Point onArc) = chord.ProjectOntoArc(corner, input.Ulp);
                if (Chord.Distance(corner, onArc) > 3 * reach)
                {
                    Point shared = firstCut.TryAdd(corner, onArc) ? onArc : firstCut[corner];
                    cuts.Add((chord, (parameter, Chord.Distance(shared, onArc) <= reach ? shared : onArc)));
                }
            }
        }

        Cut(edges, cuts.ToLookup(entry => entry.Chord, entry => entry.Cut));
        return queue.Count > 0;
    }

    /// <summary>The largest of a few second differences, over steps so short that only rounding shows.</summary>
    private static double MeasuredError(Arc arc)
    {
        const double Step = 1.0 / (1L << 32);
        double[] probes = [0.213, 0.431, 0.587, 0.859];
        return probes.Max(parameter =>
        {
            (Point a, Point b, Point c) = (arc.At(parameter - Step), arc.At(parameter), arc.At(parameter + Step));
            return Chord.Distance(new(b.X - a.X, b.Y - a.Y), new(c.X - b.X, c.Y - b.Y));
        });
    }

    private bool IsCurved(int edge) => drawing.Bends[edge] is not null;

    private void Enqueue(int region)
    {
        if (region != Dcel.Outside && queued.Add(region))
        {
            queue.Enqueue(region);
        }
    }

    private void Visit(int region, CancellationToken cancellation)
    {
        ILookup<bool, int> sides = dcel.BoundaryOf(region).ToLookup(side => IsCurved(side / 2));
        List<Chord> chords = [.. sides[true].SelectMany(side => ChordsOf(side / 2))];
        if (chords.Count == 0)
        {
            return;
        }

        ILookup<Chord, (double, Point)> cuts =
            new CutFinder(chords, drawing.SegmentsOf(sides[false]), reach).Find(cancellation);
        Cut(sides[true].Select(side => side / 2), cuts);
    }

    private void Cut(IEnumerable<int> edges, ILookup<Chord, (double, Point)> cuts)
    {
        foreach (int edge in edges)
        {
            List<Chord> before = chordsOf[edge];
            List<Chord> after = [.. before.SelectMany(chord => Split(chord, cuts[chord]))];
            if (after.Count > before.Count)
            {
                newPoints += after.Count - before.Count;
                (chordsOf[edge], drawing.Bends[edge]) = (after, [.. after.Skip(1).Select(chord => chord.From)]);
                Enqueue(dcel.RegionOf(2 * edge));
                Enqueue(dcel.RegionOf((2 * edge) + 1));
            }
        }
    }

    /// <summary>Around an inflection, a part of an arc can deviate further from its chord than the whole did.</summary>
    private List<Chord> Split(Chord chord, IEnumerable<(double, Point)> cuts)
    {
        List<Chord> parts = chord.Split(cuts);
        double allowed = Math.Max(ToleranceShare * tolerance, 2 * reach);
        return parts.Count == 1
            ? parts
            : [.. parts.SelectMany(part => part.Bulge > allowed ? Split(part, [part.At(0.5)]) : [part])];
    }

    private List<Chord> ChordsOf(int edge)
    {
        if (!chordsOf.TryGetValue(edge, out List<Chord>? chords))
        {
            Arc arc = input.CurveOf(edge)!;
            reach = Math.Clamp(MeasuredError(arc), reach, MaxReachInUlps * input.Ulp);
            Point[] path = [drawing.StartOf(2 * edge), .. drawing.Bends[edge]!, drawing.StartOf((2 * edge) + 1)];
            (double, Point)[] samples = [.. arc.Sample(tolerance).Zip(path)];
            chordsOf[edge] = chords = [.. samples.Zip(samples.Skip(1), (start, end) => new Chord(arc, start, end))];
        }

        return chords;
    }
}
