using ExactVoronoi.Shapes;

namespace ExactVoronoi.Verification;

/// <summary>
/// Checks a finished diagram against its model's definition. Nothing in this namespace calls a builder or a builder's
/// search: it reads the DCEL, and has definitions and searches of its own.
/// </summary>
internal static class Verifier
{
    /// <summary>Gives a new diagram the check of its model, before anyone else has it.</summary>
    public static Diagram Attach(Diagram diagram, Model model)
    {
        diagram.ModelCheck = (subject, progress, cancellation) =>
            Run(subject, model, new VerificationRun(subject, progress, cancellation));
        return diagram;
    }

    /// <summary>The same for a diagram of shapes.</summary>
    public static Diagram AttachToShapes(Diagram diagram)
    {
        diagram.ModelCheck = (subject, progress, cancellation) =>
            CheckShapes(subject, new VerificationRun(subject, progress, cancellation));
        return diagram;
    }

    private static void CheckShapes(Diagram diagram, VerificationRun verification)
    {
        var search = new ShapeSearch(new ShapeSet(diagram.Shapes, verification.Cancellation));
        var faces = new ShapeFaces(diagram, search);
        verification.Step(0.8, diagram.Edges, new ShapeEdges(diagram, search).Fault);
        verification.Step(0.1, diagram.Faces, ShapeFaces.OrientationFault);
        verification.Step(0, [diagram], TourFaces.TilingFault);
        Probe[] probes = faces.Probes();
        verification.Step(0.05, probes, faces.WinnerFault);
        verification.Step(0.05, TourFaces.ByRegion(probes), faces.ContainmentFault);
        verification.Finish();
    }

    private static void Run(Diagram diagram, Model model, VerificationRun verification)
    {
        if (model.Metric.Ball is { } ball)
        {
            new MetricCheck(diagram, model, ball, verification.Cancellation).Run(verification);
        }
        else if (model is TourModel tours)
        {
            CheckTours(diagram, new TourDefinition(diagram.Sites, tours.Rule, verification.Cancellation), verification);
        }
        else if (model is CircleModel { ExactRadii.AreAllEqual: false } circles)
        {
            CheckTours(diagram, new CircleDefinition(diagram.Sites, circles.ExactRadii), verification);
        }
        else
        {
            Model ranked = model is CircleModel ? new NearestModel() : model;
            ProveStraight(diagram, RankDefinition.Of(diagram.Sites, ranked), verification);
        }

        verification.Finish();
    }

    private static void CheckTours(Diagram diagram, RouteDefinition definition, VerificationRun verification)
    {
        var doubt = new ErrorBounds(diagram);
        var vertices = new TourVertices(diagram, definition, doubt);
        var edges = new TourEdges(diagram, definition, doubt, vertices);
        var faces = new TourFaces(diagram, definition, doubt);
        verification.Step(0.01, diagram.Regions, definition.LabelFault);
        verification.Step(0.45, diagram.Vertices, vertices.Fault);
        verification.Step(0.14, diagram.Edges, edges.CurveFault);
        verification.Step(0.15, diagram.Edges, edges.CourseFault);
        verification.Step(0.05, diagram.Faces, faces.OrientationFault);
        verification.Step(0, [diagram], TourFaces.TilingFault);
        Probe[] probes = new ProbePlan(diagram, definition, doubt).Probes(verification.Cancellation);
        verification.Step(0.15, probes, faces.WinnerFault);
        verification.Step(0.05, TourFaces.ByRegion(probes), faces.ContainmentFault);
    }

    private static void ProveStraight(Diagram diagram, RankDefinition definition, VerificationRun verification)
    {
        var proof = new StraightProof(diagram, definition);
        verification.Step(0.02, diagram.Regions, proof.LabelFault);
        verification.Step(0.43, diagram.Vertices, proof.VertexFault);
        verification.Step(0.4, diagram.Edges, proof.EdgeFault);
        verification.Step(0.15, diagram.Faces, new StraightFaces(diagram, proof).Fault);
    }
}
