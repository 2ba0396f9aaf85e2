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
            Run(subject, model, new Inspection(subject, progress, cancellation));
        return diagram;
    }

    /// <summary>The same for a diagram of shapes.</summary>
    public static Diagram AttachToShapes(Diagram diagram)
    {
        diagram.ModelCheck = (subject, progress, cancellation) =>
            CheckShapes(subject, new Inspection(subject, progress, cancellation));
        return diagram;
    }

    private static void CheckShapes(Diagram diagram, Inspection inspection)
    {
        var search = new ShapeSearch(new ShapeSet(diagram.Shapes, inspection.Cancellation));
        var faces = new ShapeFaces(diagram, search);
        inspection.Step(0.8, diagram.Edges, new ShapeEdges(diagram, search).Fault);
        inspection.Step(0.1, diagram.Faces, ShapeFaces.OrientationFault);
        inspection.Step(0, [diagram], TourFaces.TilingFault);
        Probe[] probes = faces.Probes();
        inspection.Step(0.05, probes, faces.WinnerFault);
        inspection.Step(0.05, TourFaces.ByRegion(probes), faces.ContainmentFault);
        inspection.Finish();
    }

    private static void Run(Diagram diagram, Model model, Inspection inspection)
    {
        if (model.Metric.Ball is { } ball)
        {
            new MetricCheck(diagram, model, ball, inspection.Cancellation).Run(inspection);
        }
        else if (model is TourModel tours)
        {
            CheckTours(diagram, new TourDefinition(diagram.Sites, tours, inspection.Cancellation), inspection);
        }
        else if (model is CircleModel { HasOneRadius: false } circles)
        {
            CheckTours(diagram, new CircleDefinition(diagram.Sites, circles), inspection);
        }
        else
        {
            Model ranked = model is CircleModel ? new NearestModel() : model;
            ProveStraight(diagram, RankDefinition.Of(diagram.Sites, ranked), inspection);
        }

        inspection.Finish();
    }

    private static void CheckTours(Diagram diagram, RouteDefinition definition, Inspection inspection)
    {
        var doubt = new Doubt(diagram);
        var vertices = new TourVertices(diagram, definition, doubt);
        var edges = new TourEdges(diagram, definition, doubt, vertices);
        var faces = new TourFaces(diagram, definition, doubt);
        inspection.Step(0.01, diagram.Regions, definition.LabelFault);
        inspection.Step(0.45, diagram.Vertices, vertices.Fault);
        inspection.Step(0.14, diagram.Edges, edges.CurveFault);
        inspection.Step(0.15, diagram.Edges, edges.CourseFault);
        inspection.Step(0.05, diagram.Faces, faces.OrientationFault);
        inspection.Step(0, [diagram], TourFaces.TilingFault);
        Probe[] probes = new ProbePlan(diagram, definition, doubt).Probes(inspection.Cancellation);
        inspection.Step(0.15, probes, faces.WinnerFault);
        inspection.Step(0.05, TourFaces.ByRegion(probes), faces.ContainmentFault);
    }

    private static void ProveStraight(Diagram diagram, RankDefinition definition, Inspection inspection)
    {
        var proof = new StraightProof(diagram, definition);
        inspection.Step(0.02, diagram.Regions, proof.LabelFault);
        inspection.Step(0.43, diagram.Vertices, proof.VertexFault);
        inspection.Step(0.4, diagram.Edges, proof.EdgeFault);
        inspection.Step(0.15, diagram.Faces, new StraightFaces(diagram, proof).Fault);
    }
}
