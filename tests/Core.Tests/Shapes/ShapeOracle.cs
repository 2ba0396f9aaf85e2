using ExactVoronoi.Tests.Straight;
using Exact = (ExactVoronoi.Tests.Straight.Fraction X, ExactVoronoi.Tests.Straight.Fraction Y);

namespace ExactVoronoi.Tests.Shapes;

/// <summary>The distance to each shape by its definition, in fractions, with no search.</summary>
internal sealed class ShapeOracle(IEnumerable<Shape> shapes)
{
    private readonly (Exact[][] Paths, Exact[][][] Polygons)[] parts =
    [
        .. shapes.Select(shape => (
            (Exact[][])[.. Read(shape.Points).Select(point => new[] { point }), .. shape.Polylines.Select(Read)],
            shape.Polygons.Select(rings => rings.Select(Read).Select(ring => (Exact[])[.. ring, ring[0]]).ToArray())
                .ToArray())),
    ];

    /// <summary>All nearest shapes in order, and their squared distance.</summary>
    public (int[] Rows, Fraction Square) Nearest(ExactPoint point)
    {
        Exact at = (point.X, point.Y);
        Fraction[] squares =
        [
            .. parts.Select(shape => shape.Polygons.Any(rings => IsInside(rings, at)) ? 0
                : shape.Paths.Concat(shape.Polygons.SelectMany(rings => rings))
                    .SelectMany(path => path.Zip(path.Length > 1 ? path.Skip(1) : path))
                    .Min(segment => Square(segment.First, segment.Second, at))),
        ];
        Fraction least = squares.Min();
        return ([.. Enumerable.Range(0, squares.Length).Where(row => squares[row] == least)], least);
    }

    private static Exact[] Read(PointSet set) =>
        [.. Enumerable.Range(0, set.Count).Select(set.ExactAt).Select(point => ((Fraction)point.X, (Fraction)point.Y))];

    private static bool IsInside(Exact[][] rings, Exact p) => rings.SelectMany(ring => ring.Zip(ring.Skip(1)))
        .Count(side => side is var (a, b) && a.Y.CompareTo(p.Y) > 0 != b.Y.CompareTo(p.Y) > 0
            && (a.X + ((b.X - a.X) * (p.Y - a.Y) / (b.Y - a.Y))).CompareTo(p.X) > 0) % 2 == 1;

    private static Fraction Square(Exact a, Exact b, Exact p)
    {
        (Fraction dx, Fraction dy) = (b.X - a.X, b.Y - a.Y);
        Fraction share = a == b ? 0 : (((p.X - a.X) * dx) + ((p.Y - a.Y) * dy)) / ((dx * dx) + (dy * dy));
        share = share.Sign < 0 ? 0 : share.CompareTo(1) > 0 ? 1 : share;
        (Fraction x, Fraction y) = (p.X - a.X - (share * dx), p.Y - a.Y - (share * dy));
        return (x * x) + (y * y);
    }
}
