using ExactVoronoi.Arcs;

namespace ExactVoronoi.Formats.Geometries;

/// <summary>Replaces curved edges by chords that stay within a tolerance of them.</summary>
internal static class Chords
{
    /// <exception cref="ArgumentOutOfRangeException">A tolerance is given, and it is not a positive number.</exception>
    public static double? RequirePositive(double? tolerance, string name = "Tolerance") =>
        tolerance is null or (> 0 and < double.PositiveInfinity)
            ? tolerance
            : throw new ArgumentOutOfRangeException(name, tolerance, "The tolerance must be positive.");

    /// <summary>The given tolerance, or by default 1e-5 of the window's diagonal.</summary>
    public static double ToleranceFor(Diagram diagram, double? given) =>
        RequirePositive(given) ?? 1e-5 * diagram.Window.Bounds.Diagonal;

    /// <summary>The ends of the chords along one of <see cref="Diagram.Edges"/>.</summary>
    public static Point[] Along(Diagram diagram, Edge edge, double tolerance)
    {
        Arc arc = diagram.Evaluator.ArcOf(edge.Index);
        return [.. arc.Sample(tolerance).Select(arc.At)];
    }
}
