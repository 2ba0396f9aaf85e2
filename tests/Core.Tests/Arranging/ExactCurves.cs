using PeterO.Numbers;

namespace ExactVoronoi.Tests.Arranging;

/// <summary>Exact points and curves from plain numbers.</summary>
internal static class ExactCurves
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
}
