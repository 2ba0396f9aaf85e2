namespace ExactVoronoi.Flattening;

/// <summary>
/// Finds where to cut the chords of one region so that it becomes valid. Moving an arc onto its chord changes the
/// topology only if it passes over a point on the way, or ends up on another chord.
/// </summary>
internal sealed class CutFinder
{
    private readonly List<Chord> chords;
    private readonly SegmentGraph graph;
    private readonly PointTree points;
    private readonly List<Point> near = [];
    private readonly List<(Chord Chord, (double Parameter, Point Point) Cut)> cuts = [];
    private readonly double reach;

    /// <param name="chords">The chords of the region's curved edges.</param>
    /// <param name="straight">Its straight edges.</param>
    /// <param name="reach">The distance below which doubles cannot be trusted to keep two curves apart.</param>
    public CutFinder(List<Chord> chords, IEnumerable<SweepSegment> straight, double reach)
    {
        (this.chords, this.reach) = (chords, reach);
        graph = new SegmentGraph([.. chords
            .Select((chord, index) => new SweepSegment(chord.From, chord.To, index))
            .Concat(straight.Select(segment => segment with { Tag = -1 }))
            .Where(segment => segment.From != segment.To)]);
        points = new PointTree(graph.Points);
    }

    /// <summary>The cuts of the first rule that gives any. With none, the fault is too small for doubles.</summary>
    public ILookup<Chord, (double Parameter, Point Point)> Find(CancellationToken cancellation)
    {
        Action[] rules = [CutAtTrappedPoints, SeparateEqualChords, () => HalveCrossings(cancellation), HalveSharpTurns];
        for (int rule = 0; rule < rules.Length && cuts.Count == 0; rule++)
        {
            cancellation.ThrowIfCancellationRequested();
            rules[rule]();
        }

        return cuts.ToLookup(entry => entry.Chord, entry => entry.Cut);
    }

    /// <summary>
    /// Cuts a chord at the projection of each point that lies between it and its arc. The two sides of a thin strip so
    /// get matching points and parallel chords, however thin it is. If they are within reach of each other, they get
    /// the same points, and the strip vanishes.
    /// </summary>
    private void CutAtTrappedPoints()
    {
        foreach (Chord chord in chords.Where(IsBent))
        {
            foreach (Point point in OtherPointsNear(chord).Where(chord.IsBeside))
            {
                (double parameter, Point onArc) = chord.ProjectOntoArc(point, reach / 4);
                if (Chord.Distance(point, onArc) <= reach)
                {
                    cuts.Add((chord, (parameter, point)));
                }
                else if (Math.Sign(chord.Across(point, onArc)) * chord.Across(chord.From, point) >= -reach)
                {
                    cuts.Add((chord, (parameter, onArc)));
                }
            }
        }
    }

    /// <summary>Opens a lens whose sides have the same chord, unless its arcs too are the same within reach.</summary>
    private void SeparateEqualChords()
    {
        for (int segment = 0; segment < graph.Segments.Count; segment++)
        {
            if (graph.StrokesOf(segment) is [var one, var other, ..]
                && ByBulge(one, other) is ({ } wider, var narrower) && IsBent(wider))
            {
                double[] shares = [0.5, 0.25, 0.75];
                cuts.AddRange(shares.Select(wider.At)
                    .Where(cut => narrower is null || IsOffArc(narrower, cut.Point))
                    .Select(cut => (wider, cut))
                    .Take(1));
            }
        }
    }

    /// <summary>A crossing that stays becomes a corner, which is near the arcs only if the chords are.</summary>
    private void HalveCrossings(CancellationToken cancellation)
    {
        int limit = graph.Segments.Count;
        foreach ((int first, int second) in new Sweep(graph, limit, limit, cancellation).Crossings)
        {
            if (ByBulge(graph.StrokesOf(first)[0], graph.StrokesOf(second)[0]).Wider is { } wider && IsBent(wider))
            {
                cuts.Add((wider, wider.At(0.5)));
            }
        }
    }

    /// <summary>Such an arc may overhang its chord's ends, and trap points that are not beside the chord.</summary>
    private void HalveSharpTurns() => cuts.AddRange(chords
        .Where(chord => IsBent(chord) && chord.Bulge > chord.Length / 4)
        .Where(chord => chord.Length == 0 || OtherPointsNear(chord).Any())
        .Select(chord => (chord, chord.At(0.5))));

    private IEnumerable<Point> OtherPointsNear(Chord chord)
    {
        points.Near(chord.From, chord.To, 2 * chord.Bulge, near);
        return near.Where(
            point => Math.Min(Chord.Distance(point, chord.From), Chord.Distance(point, chord.To)) > 2 * reach);
    }

    private bool IsOffArc(Chord chord, Point point) =>
        !chord.IsBeside(point) || Chord.Distance(point, chord.ProjectOntoArc(point, reach / 4).Point) > 2 * reach;

    /// <summary>A chord's ends may be off its arc by the reach, so a smaller bulge means nothing.</summary>
    private bool IsBent(Chord chord) => chord.Bulge > 2 * reach;

    private (Chord? Wider, Chord? Narrower) ByBulge(SweepSegment one, SweepSegment other)
    {
        (Chord? a, Chord? b) = (one.Tag < 0 ? null : chords[one.Tag], other.Tag < 0 ? null : chords[other.Tag]);
        return (a?.Bulge ?? 0) >= (b?.Bulge ?? 0) ? (a, b) : (b, a);
    }
}
