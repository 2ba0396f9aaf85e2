using System.Runtime.InteropServices;

namespace ExactVoronoi.Location.Arithmetic;

/// <summary>Points as vectors, in doubles.</summary>
internal static class PointArithmetic
{
    extension(Point)
    {
        public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

        public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

        public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y);

        public static Point operator /(Point a, double divisor) => new(a.X / divisor, a.Y / divisor);
    }

    public static double Dot(this Point a, Point b) => (a.X * b.X) + (a.Y * b.Y);

    public static double Cross(this Point a, Point b) => (a.X * b.Y) - (a.Y * b.X);

    public static double Norm(this Point a) => Math.Sqrt(a.Dot(a));

    /// <summary>The vector after a quarter turn counterclockwise.</summary>
    public static Point Left(this Point a) => new(-a.Y, a.X);

    /// <summary>A solver's variables x0, y0, x1, y1 and so on, with no copy.</summary>
    public static Span<Point> AsPoints(this Span<double> variables) => MemoryMarshal.Cast<double, Point>(variables);

    public static Point[] ToPoints(this ReadOnlySpan<double> variables) =>
        MemoryMarshal.Cast<double, Point>(variables).ToArray();

    public static double[] ToVariables(this ReadOnlySpan<Point> points) =>
        MemoryMarshal.Cast<Point, double>(points).ToArray();
}
