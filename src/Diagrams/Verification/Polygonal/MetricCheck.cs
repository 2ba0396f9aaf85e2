namespace ExactVoronoi.Verification;

/// <summary>
/// Checks a diagram under an A-metric exactly at probes. They lie on both sides of every edge, at its ends and its
/// middle, and also at the sites and on a grid.
/// </summary>
internal sealed class MetricCheck(Diagram diagram, IMetricDefinition definition, UnitBall ball)
{
    private const int GridSize = 32;

    /// <param name="verification">Runs the steps.</param>
    /// <param name="labelFault">What is wrong with a region's label, or null.</param>
    public void Run(VerificationRun verification, Func<Region, string?> labelFault)
    {
        verification.Step(0.01, diagram.Regions, labelFault);
        verification.Step(0.89, diagram.Edges, EdgeFault);
        verification.Step(0.1, [.. Samples().Where(point => diagram.Window.Contains(point.Value))], SampleFault);
    }

    /// <summary>All radicands here are those of the metric, so they belong to one basis.</summary>
    private static Surd ToSurd(RootSum sum) => sum.RationalTerms.Aggregate(default(Surd), (total, term) =>
        total + new Surd(term.Coefficient.Numerator, term.Radicand.Numerator, term.Coefficient.Denominator));

    private IEnumerable<ExactPoint> Samples()
    {
        Box box = diagram.Window.Bounds;
        return Enumerable.Range(0, diagram.Sites.Count).Select(diagram.Sites.ExactAt).Concat(
            from row in Enumerable.Range(0, GridSize)
            from column in Enumerable.Range(0, GridSize)
            select ExactPoint.From(new Point(
                box.MinX + (box.Width * (column + 0.5) / GridSize), box.MinY + (box.Height * (row + 0.5) / GridSize))));
    }

    private SurdPoint PointOf(Vertex vertex) => diagram.Embedding.DefineVertex(vertex.Index) switch
    {
        VertexDefinition.Exact exact => exact.Point,
        VertexDefinition.Enclosed { Roots: { } roots } when roots() is var point =>
            new SurdPoint(ToSurd(point.X), ToSurd(point.Y)),
        _ => throw new InvalidOperationException($"{vertex} has no exact position."),
    };

    private string? EdgeFault(Edge edge)
    {
        (SurdPoint start, SurdPoint end) = (PointOf(edge.Source), PointOf(edge.Target));
        var line = RootLine.Of(diagram.Embedding.DefineEdge(edge.Index));
        var right = new SurdPoint(ToSurd(line.A), ToSurd(line.B));
        Surd offset = ToSurd(line.C);
        var along = new SurdPoint(-right.Y, right.X);
        if (!(right.Dot(start) + offset).IsZero || !(right.Dot(end) + offset).IsZero
            || along.Dot(end - start).Sign <= 0)
        {
            return $"{FaultNames.Of(edge)} does not run along its line.";
        }

        (SurdPoint Point, SurdPoint Inward)[] probes = [(start, along), (0.5 * (start + end), along), (end, -along)];
        string? SideFault(Face? face, SurdPoint across)
        {
            if (face?.Region.Sites is not { } label)
            {
                return null;
            }

            int[]? winner = probes
                .Select(probe => new PerturbedPoint(ball, diagram.Sites.Units, probe.Point, probe.Inward, across))
                .Select(at => definition.Winner(at, label))
                .FirstOrDefault(found => !found.SequenceEqual(label));
            return winner is null ? null
                : $"{FaultNames.Of(edge)} has {FaultNames.Label(winner)} winning beside it, "
                    + $"not {FaultNames.Label(label)}.";
        }

        return SideFault(edge.Left, -right) ?? SideFault(edge.Right, right);
    }

    private string? SampleFault(ExactPoint point)
    {
        Region region = diagram.Locate(point);
        var at = new PerturbedPoint(
            ball, diagram.Sites.Units, diagram.Sites.Scale.ToUnits(point.Value), default, default);
        int[] winner = definition.Winner(at, region.Sites);
        return definition.Cost(at, winner).CompareTo(definition.Cost(at, region.Sites)) < 0
            ? $"At {point.ToPoint()}, {FaultNames.Label(winner)} beats {region}."
            : null;
    }
}
