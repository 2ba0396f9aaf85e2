using ExactVoronoi.Curves;

namespace ExactVoronoi.Formats.Output;

/// <summary>How outputs name and draw a kind of curve.</summary>
/// <param name="Name">Its value in a layer's column of curves.</param>
/// <param name="Layer">Its layer in a drawing.</param>
/// <param name="Color">That layer's AutoCAD color index.</param>
internal sealed record CurveStyle(string Name, string Layer, int Color)
{
    public static IEnumerable<CurveStyle> All => Enum.GetValues<CurveKind>().Select(Of);

#pragma warning disable CS8524 // With no default, a kind that is missing here does not compile.
    public static CurveStyle Of(CurveKind kind) => kind switch
#pragma warning restore CS8524
    {
        CurveKind.Line => new("line", "EDGES_LINE", 8),
        CurveKind.Hyperbola => new("hyperbola", "EDGES_HYPERBOLA", 5),
        CurveKind.FourFocus => new("four-focus", "EDGES_FOUR_FOCUS", 1),
        CurveKind.Parabola => new("parabola", "EDGES_PARABOLA", 3),
    };
}
