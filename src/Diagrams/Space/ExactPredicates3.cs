namespace ExactVoronoi.Space;

/// <summary>One cell's predicates where doubles fail: in double-doubles, then exactly. Not thread-safe.</summary>
internal sealed class ExactPredicates3(SpaceFrame frame)
{
    public Planes<DoubleDoubleInterval> Extended { get; } =
        new((axis, from, to, shift) => frame[axis].ExtendedOffset(from, to, shift));

    /// <summary>Its lengths are multiplied by the frame's denominator.</summary>
    public Planes<Dyadic> Exact { get; } = new((axis, from, to, shift) => frame[axis].ExactOffset(from, to, shift));

    public void Reset(int site)
    {
        Extended.Reset(site);
        Exact.Reset(site);
    }

    /// <summary>1 if a vertex is beyond a plane, 0 if it is on it, and -1 if it is on the cell's side.</summary>
    public int Side(Polyhedron shape, int vertex, int plane) =>
        Extended.TrySide(shape, vertex, plane, out int side) ||
            Exact.TrySide(shape, vertex, plane, out side) ? side : 0;

    /// <summary>Whether one image is strictly nearer to the cell's site than another.</summary>
    public bool IsNearer(Image first, Image second) =>
        (Extended.Plane(first).Level - Extended.Plane(second).Level).TrySign(out int sign)
            ? sign < 0
            : (Exact.Plane(first).Level - Exact.Plane(second).Level).Sign < 0;

    /// <summary>A vertex, each coordinate within 2^-51 of the largest one's size, unless that underflows.</summary>
    public Point3 Locate(Polyhedron shape, int vertex)
    {
        (SpaceVector<DoubleDoubleInterval> scaled, DoubleDoubleInterval weight) = Extended.Vertex(shape, vertex);
        var (x, y, z) = (Divide(scaled.X), Divide(scaled.Y), Divide(scaled.Z));
        double size = Math.Max(Math.Abs(x.Value.High), Math.Max(Math.Abs(y.Value.High), Math.Abs(z.Value.High)));
        if (x.Error + y.Error + z.Error <= Interval.Roundoff * size && double.IsFinite(size))
        {
            return new Point3(x.Value.High, y.Value.High, z.Value.High);
        }

        SpaceVector<Dyadic> close = Approximate(shape, vertex, 64);
        return new Point3(close.X.ToDouble(), close.Y.ToDouble(), close.Z.ToDouble());

        (DoubleDouble Value, double Error) Divide(DoubleDoubleInterval part) =>
            DoubleDoubleInterval.Divide(part, weight);
    }

    /// <summary>An enclosure of a vertex, which may be too wide to be of use.</summary>
    public SpaceVector<DoubleDoubleInterval> Enclose(Polyhedron shape, int vertex)
    {
        (SpaceVector<DoubleDoubleInterval> scaled, DoubleDoubleInterval weight) = Extended.Vertex(shape, vertex);
        return new SpaceVector<DoubleDoubleInterval>(Divide(scaled.X), Divide(scaled.Y), Divide(scaled.Z));

        DoubleDoubleInterval Divide(DoubleDoubleInterval part)
        {
            // The added 1e-60 covers underflow. A weight that is not zero is at least 2^-570, so the quotient loses
            // less than 2^-500. A product of up to four results has a radius of at least 1e-240. Interval.Up leaves
            // more than one rounding of that to spare, 1e-256, and an operation loses less than 1e-322.
            (DoubleDouble value, double error) = DoubleDoubleInterval.Divide(part, weight);
            return DoubleDoubleInterval.Around(value, error + 1e-60);
        }
    }

    /// <summary>A vertex, each coordinate with a relative error below 2^-bits.</summary>
    public SpaceVector<Dyadic> Approximate(Polyhedron shape, int vertex, int bits)
    {
        (SpaceVector<Dyadic> scaled, Dyadic weight) = Exact.Vertex(shape, vertex);
        Dyadic divisor = weight * frame.Denominator;
        return new SpaceVector<Dyadic>(Divide(scaled.X), Divide(scaled.Y), Divide(scaled.Z));

        Dyadic Divide(Dyadic part) => Dyadic.Divide(part, divisor, bits);
    }
}
