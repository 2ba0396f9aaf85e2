using ExactVoronoi.Windows;

namespace ExactVoronoi.Shapes;

/// <summary>
/// The definition of the nearest shape: the least distance to a point, a segment or the inside of a polygon. It takes
/// the shapes as they were given, and the builder does not use it. Thread-safe.
/// </summary>
internal sealed class ShapeSearch
{
    private readonly ShapeSet shapes;
    private readonly (Point From, Point To, int Row)[] parts;
    private readonly BoundsTree ofParts, ofPolygons;

    public ShapeSearch(ShapeSet shapes)
    {
        this.shapes = shapes;
        parts =
        [
            .. shapes.Points.Select(single => (single.Point, single.Point, single.Row)),
            .. shapes.Segments.Select(segment => (segment.From, segment.To, shapes.RowOf(segment))),
        ];
        ofParts = new BoundsTree(Array.ConvertAll(parts, part => Box.Around([part.From, part.To])));
        ofPolygons = new BoundsTree([.. shapes.Polygons.Select(polygon => polygon.Bounds)]);
    }

    public Choice Choose(ExactPoint world)
    {
        DecimalScale scale = shapes.Sites.Scale;
        (List<int> rows, Dyadic square, Dyadic divisor) = Nearest(scale.ToUnits(world.Value));
        return new Choice([rows.Min()], RootSum.Root((Rational)square / divisor).Times(scale.Unit));
    }

    /// <summary>The shapes nearest to a point in units, with repeats, and their squared distance.</summary>
    public (List<int> Rows, Dyadic Square, Dyadic Divisor) Nearest(RationalPoint point)
    {
        (Interval x, Interval y) = (point.X.ToInterval(), point.Y.ToInterval());
        var box = new Box(x.Low, y.Low, x.High, y.High);
        List<int> rows = [.. ofPolygons.Meeting(box).Select(index => shapes.Polygons[index])
            .Where(polygon => polygon.Inside.Value.Contains(new QueryPoint(x, y, () => point)))
            .Select(polygon => polygon.Row)];
        (Dyadic square, Dyadic divisor) = rows.Count > 0 ? (0.0, 1.0) : (1.0, 0.0);

        double reach = rows.Count > 0 ? 0 : double.PositiveInfinity;
        List<(int Part, double Least)> near = [];
        ofParts.Search(box, () => reach, part =>
        {
            Interval distance = Distance(parts[part].From, parts[part].To, new Point(x.Mid, y.Mid));
            reach = Math.Min(reach, distance.High);
            near.Add((part, distance.Low));
        });

        (Dyadic overX, Dyadic overY) = (new(point.X.Denominator, 0), new(point.Y.Denominator, 0));
        var scaled =
            new DyadicPoint(new Dyadic(point.X.Numerator, 0) * overY, new Dyadic(point.Y.Numerator, 0) * overX);
        Dyadic weight = overX * overY;

        // A distance whose square overflows has NaN for a bound, which rules out nothing.
        foreach ((int part, _) in near.Where(one => !(one.Least > reach)))
        {
            (Point from, Point to, int row) = parts[part];
            (Dyadic top, Dyadic bottom) = SquaredDistance(weight * (DyadicPoint)from, weight * (DyadicPoint)to, scaled);
            int order = ((top * divisor) - (square * bottom)).Sign;
            if (order < 0)
            {
                (rows, square, divisor) = ([row], top, bottom);
            }
            else if (order == 0)
            {
                rows.Add(row);
            }
        }

        return (rows, square, divisor * weight * weight);
    }

    /// <summary>Encloses the distance from a segment to any point that rounds to the given one.</summary>
    public static Interval Distance(Point from, Point to, Point point)
    {
        // With u = 2^-53, v = (x, y) and d = (dx, dy), rounding the point, v and d costs u (|point| + |v| + |d|). The
        // share's numerator, denominator and quotient move the nearest point by (2 + 2 + 1) u |v|, and clamping moves
        // it no further. The product adds u |d| and the difference u (|v| + |d|). That is 7 of the 32 roundings.
        // As d is at least 2^-219, underflow costs less than the 1e-150 that the length allows.
        (double x, double y, double dx, double dy) = (point.X - from.X, point.Y - from.Y, to.X - from.X, to.Y - from.Y);
        double share = from == to ? 0 : Math.Clamp(((x * dx) + (y * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
        double size = Math.Abs(point.X) + Math.Abs(point.Y) + Math.Abs(x) + Math.Abs(y) + Math.Abs(dx) + Math.Abs(dy);
        return Interval.Length(x - (share * dx), y - (share * dy)).Widen(32 * Interval.Roundoff * size);
    }

    private static (Dyadic Top, Dyadic Bottom) SquaredDistance(DyadicPoint from, DyadicPoint to, DyadicPoint point)
    {
        (DyadicPoint along, DyadicPoint first, DyadicPoint last) = (to - from, point - from, point - to);
        return first.Dot(along).Sign <= 0 ? (first.Dot(first), 1.0)
            : last.Dot(along).Sign >= 0 ? (last.Dot(last), 1.0)
            : (along.Cross(first) * along.Cross(first), along.Dot(along));
    }
}
