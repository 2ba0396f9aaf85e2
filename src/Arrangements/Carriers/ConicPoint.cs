namespace ExactVoronoi.Carriers;

/// <summary>
/// An intersection of a conic with another carrier, identified by its index along the conic. Most never need more than
/// their enclosure in doubles. So the polynomial's roots are not stored, and are computed again on demand.
/// </summary>
internal sealed class ConicPoint(ConicCarrier host, Carrier other, int index, (Interval X, Interval Y) approx)
    : AlgebraicPoint(approx.X, approx.Y)
{
    // This many bits determine a fraction whose denominator has half as many.
    private const int GuessBits = 256;

    private RealRoot[]? roots;
    private Memo<BallPoint>? enclosures;
    private Tuple<RationalAlgebraicPoint?>? guess;

    private RealRoot[] Roots => roots ??= Solve(host, other);

    /// <summary>The point, if it is a fraction with a short denominator. That makes tests at it much cheaper.</summary>
    private RationalAlgebraicPoint? Fraction => (guess ??= new(FindFraction())).Item1;

    public static Contact[] Contacts(ConicCarrier host, Carrier other) =>
    [
        .. Solve(host, other).Select((root, i) => new Contact(
            new ConicPoint(host, other, i, host.At(root.Approx)),
            host,
            other,
            root.Signs.Before,
            root.Signs.After,
            root.IsMultiple ? root.SignOf(host.Progress(other)) : 0)),
    ];

    /// <summary>
    /// Whether two points are the same. At least one must be of this kind. The test runs at the one of lower degree,
    /// which is cheaper.
    /// </summary>
    public static bool Coincide(AlgebraicPoint a, AlgebraicPoint b) => a == b || (Degree(a) <= Degree(b)
        ? ((ConicPoint)b).Is(a)
        : ((ConicPoint)a).Is(b));

    public override BallPoint Enclose(int bits)
    {
        Memo<BallPoint> known = enclosures?.Find(bits) ?? (enclosures = new(bits, Enclose(index, bits), enclosures));
        return known.Value;
    }

    public override bool LiesOn(Carrier carrier) => carrier == host || carrier == other || (Fraction is { } fraction
        ? fraction.LiesOn(carrier)
        : carrier.Along(host) is { } equation && equation.Admits(Roots[index])
            && Roots[index].SignOf(equation.Side) == 0);

    /// <summary>A copy is refined, so that queries do not increase the arrangement's memory.</summary>
    public override VertexDefinition Define()
    {
        var copy = new ConicPoint(host, other, index, (X, Y));
        return new VertexDefinition.Enclosed(copy.Pinned, () => copy.Fraction?.Value);
    }

    private static int Degree(AlgebraicPoint point) => point is ConicPoint root ? root.Roots[0].Degree : 0;

    private static RealRoot[] Solve(ConicCarrier host, Carrier other) => other.Along(host) is { } equation
        ? [.. host.Zeros(equation.Side).Where(equation.Admits)]
        : [];

    /// <summary>
    /// A point on both carriers is one of their few intersections. Enclosures are refined until they show whether it is
    /// this one.
    /// </summary>
    private bool Is(AlgebraicPoint point)
    {
        if (!point.LiesOn(host) || !point.LiesOn(other))
        {
            return false;
        }

        for (int bits = Real.FirstBits; ; bits *= 2)
        {
            BallPoint box = point.Enclose(bits);
            if (box.IsApartFrom(Enclose(bits)))
            {
                return false;
            }

            if (Enumerable.Range(0, Roots.Length).All(i => i == index || box.IsApartFrom(Enclose(i, bits))))
            {
                return true;
            }
        }
    }

    private BallPoint Enclose(int root, int bits) =>
        host.At(Roots[root].Enclose(bits), 2 * bits) ?? Enclose(root, 2 * bits);

    /// <summary>
    /// An enclosure in which a coordinate is taken from the other carrier, if that is an axis-parallel line.
    /// </summary>
    private BallPoint Pinned(int bits) => other.Curve switch
    {
        Line { Normal.Y.Sign: 0 } line => Enclose(bits) with { X = Ball.Of(-line.Offset / line.Normal.X, bits) },
        Line { Normal.X.Sign: 0 } line => Enclose(bits) with { Y = Ball.Of(-line.Offset / line.Normal.Y, bits) },
        _ => Enclose(bits),
    };

    private RationalAlgebraicPoint? FindFraction()
    {
        BallPoint box = Enclose(GuessBits);
        double error = box.Error.ToDouble() * Interval.Up;
        if (!double.IsFinite(error))
        {
            return null;
        }

        var fraction = new RationalAlgebraicPoint(SimplestFraction.Near(box.Mid, error));
        return Is(fraction) ? fraction : null;
    }
}
