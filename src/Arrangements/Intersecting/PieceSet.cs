namespace ExactVoronoi.Intersecting;

/// <summary>A closed set of points: disjoint pieces and single points, or the whole plane.</summary>
internal sealed record PieceSet(CurvePiece[] Pieces, RationalPoint[] Points, bool IsPlane = false)
{
    /// <summary>The half-planes, each on the left of a line, that cut a piece out of its curve.</summary>
    public static IEnumerable<Line> LimitsOf(CurvePiece piece)
    {
        if (piece is { Curve: Line line, Start.Value: var start })
        {
            RationalPoint forward = new(-line.Normal.Y, line.Normal.X);
            yield return new Line(-1 * forward, forward.Dot(start));
            if (piece.End is { Value: var end })
            {
                yield return new Line(forward, -forward.Dot(end));
            }
        }
    }

    public static IEnumerable<RationalPoint> EndsOf(CurvePiece piece) =>
        new[] { piece.Start, piece.End }.OfType<ExactPoint>().Select(end => end.Value);

    public static bool Contains(CurvePiece piece, RationalPoint point) =>
        piece.Curve.Evaluate(point).Sign == 0 && LimitsOf(piece).All(limit => limit.At(point).Sign <= 0);

    public bool Contains(RationalPoint point) =>
        IsPlane || Points.Contains(point) || Array.Exists(Pieces, piece => Contains(piece, point));
}
