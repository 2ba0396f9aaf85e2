using PeterO.Numbers;

namespace ExactVoronoi.Formats.Geometries;

/// <summary>A point as a file has it: two doubles, or two decimals and their nearest doubles.</summary>
internal readonly record struct FilePoint(Point Nearest, (EDecimal X, EDecimal Y)? Typed = null)
{
    public (EDecimal X, EDecimal Y) Exact => Typed ?? (EDecimal.FromDouble(Nearest.X), EDecimal.FromDouble(Nearest.Y));

    public static FilePoint Of(EDecimal x, EDecimal y) => new(new Point(x.ToDouble(), y.ToDouble()), (x, y));

    /// <summary>
    /// The shortest decimal that rounds to a double: the one that was typed, if it had up to 15 digits.
    /// </summary>
    public static EDecimal Shortest(double value) => EDecimal.FromString(DoubleText.Of(value));

    public static PointSet SetOf(IReadOnlyList<FilePoint> positions) =>
        positions.All(position => position.Typed is null)
        ? PointSet.From(positions.Select(position => position.Nearest))
        : PointSet.FromDecimals(positions.Select(position => position.Exact));

    public FilePoint MovedEast(double step) => step == 0 ? this
        : Typed is var (x, y) ? Of(x + Shortest(step), y)
        : new FilePoint(Nearest with { X = Nearest.X + step });
}
