using ExactVoronoi.Formats;

namespace ExactVoronoi.Gallery;

/// <summary>Suzuki and Asano's figure 4.</summary>
internal sealed class SegmentsExperiment : Experiment
{
    private const int Count = 512;
    private const double Spread = 0.12;

    public override int Order => 25;

    public override string Name => "segments";

    public override string Title => "The diagram of 512 segments";

    public override void Run(Section section)
    {
        Diagram diagram = Voronoi.NearestShape(
            Scatter(new Random(512)).Select(ends => Shape.Segment(ends.From, ends.To)), Window.Rectangle(0, 0, 1, 1));
        diagram.Verify();
        Curve[] curves = [.. diagram.Edges.Where(edge => !edge.IsOutline).Select(edge => edge.Curve)];
        section.Paragraph("""
            Suzuki and Asano's diagram of line segments. Their segments are not published, so these are seeded random
            ones that do not meet. A boundary is straight between two ends or two interiors, and a parabola between an
            end and an interior.
            """);
        section.Table(
            ["Regions", "Inner vertices", "Straight edges", "Parabolic edges", "Unresolved spots"],
            [[
                $"{diagram.Regions.Count(region => region.Faces.Count > 0)}",
                $"{diagram.Vertices.Count(vertex => !vertex.IsOnOutline):N0}",
                $"{curves.Count(curve => curve is not Parabola):N0}",
                $"{curves.Count(curve => curve is Parabola):N0}",
                $"{diagram.Certificate.Unresolved.Count}",
            ]]);
        section.Picture(
            $"{Count}",
            "The regions of 512 segments",
            stream => DiagramWriter.WriteSvg(diagram, stream, new WriteOptions { Title = "512 segments" }));
    }

    private static List<(Point From, Point To)> Scatter(Random random)
    {
        List<(Point From, Point To)> segments = [];
        while (segments.Count < Count)
        {
            Point from = new(random.NextDouble(), random.NextDouble());
            (double x, double y) = (Spread * (random.NextDouble() - 0.5), Spread * (random.NextDouble() - 0.5));
            Point to = new(from.X + x, from.Y + y);
            if (to is { X: > 0 and < 1, Y: > 0 and < 1 }
                && !segments.Exists(other => Straddles((from, to), other) && Straddles(other, (from, to))))
            {
                segments.Add((from, to));
            }
        }

        return segments;
    }

    /// <summary>Whether a segment has its ends on both sides of another's line.</summary>
    private static bool Straddles((Point From, Point To) segment, (Point From, Point To) line)
    {
        double Side(Point point) => ((line.To.X - line.From.X) * (point.Y - line.From.Y))
            - ((line.To.Y - line.From.Y) * (point.X - line.From.X));
        return Side(segment.From) * Side(segment.To) <= 0;
    }
}
