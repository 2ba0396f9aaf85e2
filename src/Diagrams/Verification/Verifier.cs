using ExactVoronoi.Shapes;

namespace ExactVoronoi.Verification;

/// <summary>
/// Checks a finished diagram against a model's definition. Each model calls the method for its kind of label. The
/// checks read the DCEL and do their own searching. They share only exact arithmetic, a metric's unit ball, and the
/// parsed shapes and their box tree with the builders.
/// </summary>
internal sealed class Verifier(Diagram diagram, VerificationRun run)
{
    public void CheckRanks(RankRule rule)
    {
        var definition = new RankDefinition(diagram.Sites, rule);
        if (diagram.Metric.Ball is { } ball)
        {
            new MetricCheck(diagram, new MetricRanks(diagram.Sites, rule), ball).Run(run, region =>
                rule.HasRegionPerSite && region.Sites is [var site] && site == region.Index
                    ? null
                    : FaultNames.OfLabel(region, definition.WhyNotAllowed(region.Sites)));
            return;
        }

        var proof = new StraightProof(diagram, definition);
        run.Step(0.02, diagram.Regions, proof.LabelFault);
        run.Step(0.43, diagram.Vertices, proof.VertexFault);
        run.Step(0.4, diagram.Edges, proof.EdgeFault);
        run.Step(0.15, diagram.Faces, new StraightFaces(diagram, proof).Fault);
    }

    public void CheckTours(TourRule rule)
    {
        var definition = new TourDefinition(diagram.Sites, rule, run.Cancellation);
        if (diagram.Metric.Ball is { } ball)
        {
            new MetricCheck(diagram, new MetricTours(diagram.Sites, rule, run.Cancellation), ball)
                .Run(run, region => FaultNames.OfLabel(region, definition.WhyNotAllowed(region.Sites)));
        }
        else
        {
            CheckRoutes(definition);
        }
    }

    public void CheckCircles(CircleRadii radii)
    {
        if (radii.AreAllEqual)
        {
            CheckRanks(RankRule.Nearest);
        }
        else
        {
            CheckRoutes(new CircleDefinition(diagram.Sites, radii));
        }
    }

    public void CheckShapes(ShapeSet shapes)
    {
        var search = new ShapeSearch(shapes);
        var faces = new ShapeFaces(diagram, search);
        run.Step(0.8, diagram.Edges, new ShapeEdges(diagram, search).Fault);
        run.Step(0.1, diagram.Faces, ShapeFaces.OrientationFault);
        run.Step(0, [diagram], TourFaces.TilingFault);
        Probe[] probes = faces.Probes();
        run.Step(0.05, probes, faces.WinnerFault);
        run.Step(0.05, TourFaces.ByRegion(probes), faces.ContainmentFault);
    }

    private void CheckRoutes(RouteDefinition definition)
    {
        var errors = new ErrorBounds(diagram);
        var vertices = new TourVertices(diagram, definition, errors);
        var edges = new TourEdges(diagram, definition, errors, vertices);
        var faces = new TourFaces(diagram, definition, errors);
        run.Step(0.01, diagram.Regions, definition.LabelFault);
        run.Step(0.45, diagram.Vertices, vertices.Fault);
        run.Step(0.14, diagram.Edges, edges.CurveFault);
        run.Step(0.15, diagram.Edges, edges.InteriorFault);
        run.Step(0.05, diagram.Faces, faces.OrientationFault);
        run.Step(0, [diagram], TourFaces.TilingFault);
        Probe[] probes = new ProbePlan(diagram, definition, errors).Probes(run.Cancellation);
        run.Step(0.15, probes, faces.WinnerFault);
        run.Step(0.05, TourFaces.ByRegion(probes), faces.ContainmentFault);
    }
}
