namespace ExactVoronoi.Evaluation;

/// <summary>The cases in which a vertex, or one of its coordinates, is known to be rational.</summary>
internal static class RationalVertex
{
    /// <summary>The point of a vertex that is given, or where two lines cross, or at a focus of its curves.</summary>
    public static RationalPoint? Find(VertexDefinition definition) => definition switch
    {
        VertexDefinition.Exact exact => exact.Point,
        VertexDefinition.Enclosed enclosed => enclosed.Fraction(),
        VertexDefinition.Isolated { First: Line first, Second: Line second } => LineCrossing.Of(first, second),
        VertexDefinition.Isolated { Box: { Width: 0, Height: 0 } } point => point.Frame.ToGlobal(point.Box.Center),
        VertexDefinition.Isolated isolated => AtFocus(isolated, isolated.First) ?? AtFocus(isolated, isolated.Second),
        _ => null,
    };

    /// <summary>
    /// The coordinate that is fixed because one of the curves is an axis-parallel line, such as a wall.
    /// </summary>
    public static (Rational? X, Rational? Y) Pinned(VertexDefinition.Isolated vertex) =>
        (vertex.First as Line ?? vertex.Second as Line) switch
        {
            { Normal.Y.Sign: 0 } line => (-line.Offset / line.Normal.X, null),
            { Normal.X.Sign: 0 } line => (null, -line.Offset / line.Normal.Y),
            _ => (null, null),
        };

    private static RationalPoint? AtFocus(VertexDefinition.Isolated vertex, Curve curve)
    {
        foreach (RationalPoint focus in CurveTraits.FunctionOf(curve).Foci)
        {
            if (Contains(vertex.Frame, vertex.Box, focus)
                && vertex.First.Evaluate(focus).Sign == 0 && vertex.Second.Evaluate(focus).Sign == 0)
            {
                return focus;
            }
        }

        return null;
    }

    private static bool Contains(Frame frame, Box box, RationalPoint point)
    {
        RationalPoint away = point - frame.Origin, direction = frame.Direction;
        Rational x = direction.Dot(away), y = direction.Cross(away), square = frame.Direction.Dot(frame.Direction);
        return x >= square * box.MinX && x <= square * box.MaxX && y >= square * box.MinY && y <= square * box.MaxY;
    }
}
