using ExactVoronoi.Straight;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// What the models share under an A-metric: each states its candidates, and this builds their envelope.
/// </summary>
internal static class MetricBuild
{
    /// <summary>The nearest-site diagram, where region i belongs to site i.</summary>
    public static Diagram Nearest(PointSet sites, UnitBall ball, Window window, BuildOptions options)
    {
        var progress = new ProgressMeter(options.Progress);
        var work = options.ToParallel();
        (PolygonStitcher stitcher, Func<int, AffineForm> lineOfKey) =
            new NearestBuilder(sites, ball, options.CancellationToken)
                .Build(new ClipDomain(window, sites.Scale), progress, work);
        var embedding =
            new PolygonalEmbedding(stitcher, lineOfKey, out DcelBuilder dcelBuilder, out int[] regionOfRing);
        Dcel dcel = dcelBuilder.ToDcel(regionOfRing, [.. Enumerable.Range(0, sites.Count)], 1);
        return Finish(sites, window, dcel, embedding, progress, options);
    }

    public static Diagram Run(
        PointSet sites, UnitBall ball, CandidateSet candidates, Window window, BuildOptions options)
    {
        var progress = new ProgressMeter(options.Progress);
        var builder = new PolygonalEnvelopeBuilder(
            new MetricDistances(sites.Units, ball), new ClipDomain(window, sites.Scale), progress,
                options.CancellationToken);
        var embedding = new PolygonalEmbedding(
            builder.Build(candidates, options.Threads), null, out DcelBuilder dcelBuilder, out int[] ofRing);
        int labelSize = builder.Labels[ofRing.Max()].Length;
        int[] labels = builder.Labels.ToRegions(ofRing);
        return Finish(sites, window, dcelBuilder.ToDcel(ofRing, labels, labelSize), embedding, progress, options);
    }

    public static Func<ExactPoint, Choice> Chooser(PointSet sites, UnitBall ball, CandidateSet candidates)
    {
        Func<RationalPoint, (int[] Label, Surd Cost)> choose =
            candidates.Chooser(new MetricDistances(sites.Units, ball));
        return world =>
        {
            (int[] label, Surd cost) = choose(sites.Scale.ToUnits(world.Value));
            return new Choice(label, RootSum.From(cost * sites.Scale.Unit));
        };
    }

    /// <summary>What can win anywhere under a rule that ranks the sites.</summary>
    /// <exception cref="ArgumentException">The rule does not fit the sites.</exception>
    public static CandidateSet Candidates(PointSet sites, UnitBall ball, RankRule rule)
    {
        int[]?[] rankings = rule.Rankings(sites);
        return rule.IsFarthest ? Farthest(sites, ball)
            : rule.Classes is null ? Nearest(sites, rule, null)
            : new PerClassCandidates([.. rankings.Select(rows => Nearest(sites, rule, rows))]);
    }

    /// <summary>The candidates among some rows. No position needs more rows than a label has places.</summary>
    private static TopKCandidates Nearest(PointSet sites, RankRule rule, int[]? rows)
    {
        TopKCandidates.Order order = rule.IsSet ? TopKCandidates.Order.Set : TopKCandidates.Order.Sequence;
        var positions = new Positions(sites.Units, rows);
        IEnumerable<int> usable =
            Enumerable.Range(0, positions.Count).SelectMany(at => positions.RowsAt(at).ToArray().Take(rule.Places));
        return new TopKCandidates([.. usable.Order().Select(row => new Candidate([row]))], rule.Places, order);
    }

    /// <summary>The candidates for the farthest site, which is the last along some facet's normal.</summary>
    private static TopKCandidates Farthest(PointSet sites, UnitBall ball)
    {
        var distances = new MetricDistances(sites.Units, ball);
        IEnumerable<int> extremes = Enumerable.Range(0, ball.Facets).Select(facet =>
            Enumerable.Range(0, sites.Count)
                .Aggregate((last, site) => distances.Rise(last, site, facet) < 0 ? site : last));
        return new TopKCandidates(
            [.. extremes.Distinct().Select(row => new Candidate([row]))], 1, TopKCandidates.Order.Highest);
    }

    private static Diagram Finish(
        PointSet sites, Window window, Dcel dcel, PolygonalEmbedding embedding, ProgressMeter progress,
        BuildOptions options)
    {
        embedding.Attach(dcel);
        progress.Finish();
        return new Diagram(sites, window, dcel, embedding, new Certificate([])) { Threads = options.Threads };
    }
}
