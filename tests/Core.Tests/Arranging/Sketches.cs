using PeterO.Numbers;

namespace ExactVoronoi.Tests.Arranging;

/// <summary>Curves for tests: single ones from plain numbers, and seeded sets.</summary>
internal static class Sketches
{
    public static ExactPoint At(double x, double y) => ExactPoint.From(new Point(x, y));

    public static RootSum Number(double value) => RootSum.FromRational(ERational.FromDouble(value));

    public static Line Through(double x, double y, double toX, double toY) => Line.Through(At(x, y), At(toX, toY));

    public static CurvePiece Segment(double x, double y, double toX, double toY) =>
        CurvePiece.Segment(At(x, y), At(toX, toY));

    public static CurvePiece Ray(double x, double y, double toX, double toY) => CurvePiece.Ray(At(x, y), At(toX, toY));

    public static CurvePiece[] Square(double min, double max) =>
        [Segment(min, min, max, min), Segment(max, min, max, max), Segment(max, max, min, max),
            Segment(min, max, min, min)];

    public static Hyperbola BranchThrough(ExactPoint left, ExactPoint right, ExactPoint point) =>
        Hyperbola.FromFoci(left, right, point.DistanceTo(left) - point.DistanceTo(right));

    /// <summary>
    /// Curves of all kinds from a few points, so that on a lattice they often touch, overlap and concur.
    /// </summary>
    public static CurvePiece[] Among(Point[] points, int count, Random random)
    {
        ExactPoint[] pool = [.. points.Distinct().Select(ExactPoint.From)];
        CurvePiece Next()
        {
            random.Shuffle(pool);
            RootSum difference = pool[^1].DistanceTo(pool[0]) - pool[^1].DistanceTo(pool[1]);
            bool isBranch = difference.Sign != 0
                && ((difference.Sign * difference) - pool[0].DistanceTo(pool[1])).Sign < 0;
            Line line = Line.Through(pool[0], pool[1]);
            return random.Next(10) switch
            {
                > 7 when line.Evaluate(pool[^1]).Sign != 0 => Parabola.FromFocus(pool[^1], line),
                0 => line,
                1 => CurvePiece.Ray(pool[0], pool[1]),
                2 or 3 => CurvePiece.Segment(pool[0], pool[1]),
                > 4 when isBranch => Hyperbola.FromFoci(pool[0], pool[1], difference),
                _ => Line.Between(pool[0], pool[1]),
            };
        }

        return pool.Length < 2 ? [] : [.. Enumerable.Range(0, count).Select(_ => Next())];
    }
}
