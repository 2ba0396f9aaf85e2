using ExactVoronoi.Shapes;

namespace ExactVoronoi.Verification;

/// <summary>
/// Checks an edge of a diagram of shapes at its middle and next to both ends. A small step to either side, the
/// definition and the tie rule must give that side's region. A sliver may be thinner than the step, so a failure counts
/// only if it persists for ever smaller steps.
/// </summary>
internal sealed class ShapeEdges(Diagram diagram, ShapeSearch search)
{
    private const int FirstBits = 256, MostBits = 4096;

    private readonly DecimalScale scale = diagram.Sites.Scale;

    public string? Fault(Edge edge)
    {
        string? fault = FaultAt(edge, FirstBits);
        for (int bits = 4 * FirstBits; fault is not null && bits <= MostBits; bits *= 4)
        {
            fault = FaultAt(edge, bits);
        }

        return fault is null ? null : $"{FaultNames.Of(edge)} {fault}.";
    }

    private static Dyadic Size(DyadicPoint vector) => vector.X.Abs() + vector.Y.Abs();

    /// <summary>Projects a point onto a parabola, along the parabola's axis.</summary>
    private static DyadicPoint Project(Parabola parabola, DyadicPoint point, int bits)
    {
        DyadicPoint focus = parabola.Pole.ToDyadic(bits), normal = parabola.Directrix.Normal.ToDyadic(bits);
        Dyadic depth = parabola.Directrix.At(parabola.Pole).ToDyadic(bits), across = normal.Cross(point - focus);
        Dyadic rise = (across * across) - (depth * depth);
        DyadicPoint step = ((across * depth).Shift(1) * normal.Perpendicular) + (rise * normal);
        return focus + step.Divide((depth * normal.Dot(normal)).Shift(1), bits);
    }

    private string? FaultAt(Edge edge, int bits)
    {
        Box window = diagram.Window.Bounds;
        int exponent = Math.ILogB(window.Diagonal + Math.Abs(window.MinX) + Math.Abs(window.MinY)) - bits;
        DyadicPoint At(Vertex vertex) =>
            scale.ToUnits(diagram.Evaluator.Vertices.Within(vertex.Index, exponent)!.Value).ToDyadic(bits + 8);
        (DyadicPoint from, DyadicPoint to) = (At(edge.Source), At(edge.Target));
        (DyadicPoint chord, Curve curve) = (to - from, diagram.Embedding.DefineEdge(edge.Index));
        if (Size(chord).Sign == 0 || ((Rational)Size(chord) * scale.Unit).ToDyadic(8).Log2 < exponent + (bits / 2))
        {
            return "has no length";
        }

        DyadicPoint aside = new Dyadic(1, -bits / 4) * chord.Perpendicular;
        Func<DyadicPoint, DyadicPoint> onCurve = point => point;
        if (curve is Parabola parabola)
        {
            onCurve = point => Project(parabola, point, bits + 8);
            DyadicPoint right = parabola.Directrix.Normal.ToDyadic(bits);
            if ((Size(onCurve(from) - from) + Size(onCurve(to) - to) - Size(aside)).Sign > 0
                || right.Cross(chord).Sign <= 0)
            {
                return "does not run along its parabola";
            }

            aside = -Dyadic.Divide(Size(aside), Size(right), 32) * right;
        }

        // Where a parabola touches a wall, the gap between them is the square of the distance from the vertex. That
        // must exceed the step, so the probes keep this far from the ends.
        Dyadic near = new(1, -bits / 10);
        Dyadic[] shares = [near, 0.4871, 1.0 - near];
        string? FaultBeside(DyadicPoint point) =>
            SideFault(point + aside, edge.Left, curve, -1) ?? SideFault(point - aside, edge.Right, curve, 1);
        return shares.Select(share => FaultBeside(onCurve(from + (share * chord))))
            .FirstOrDefault(fault => fault is not null);
    }

    private string? SideFault(RationalPoint point, Face? face, Curve curve, int side)
    {
        int? winner = diagram.Window.Contains(scale.ToWorld(point)) ? search.Nearest(point).Rows.Min() : null;
        string? fault = curve.Evaluate(point).Sign != side ? "is not on its curve"
            : winner == face?.Region.Index ? null
            : $"has {(winner is null ? "the outside" : $"shape {winner}")} on its {(side < 0 ? "left" : "right")}";
        return fault is null ? null : $"{fault} at {scale.ToWorld(point).ToPoint()}";
    }
}
