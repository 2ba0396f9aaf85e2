namespace ExactVoronoi.Shapes;

/// <summary>The exact point Scaled / Weight, with a positive weight.</summary>
internal sealed record HomogeneousPoint(RealVector Scaled, Real Weight)
{
    public static HomogeneousPoint Of(RationalPoint point)
    {
        Real[] whole = ToDyadics(point.X, point.Y, 1);
        return new HomogeneousPoint(new RealVector(whole[0], whole[1]), whole[2]);
    }

    /// <summary>Scales some fractions by one factor between 1 and 2 that makes them all dyadic.</summary>
    public static Real[] ToDyadics(params Rational[] values)
    {
        BigInteger common = values.Select(value => value.Denominator)
            .Aggregate((a, b) => a / BigInteger.GreatestCommonDivisor(a, b) * b);
        int shift = -(int)BigInteger.Log2(common);
        return Array.ConvertAll(
            values, value => Real.From(new Dyadic(common / value.Denominator * value.Numerator, shift)));
    }

    /// <summary>The vector from another point to this one, times the weight.</summary>
    public RealVector From(Point other) => Scaled - (Weight * RealVector.Of(other));

    /// <summary>The vector from another point to this one, times both weights.</summary>
    public RealVector From(HomogeneousPoint other) => (other.Weight * Scaled) - (Weight * other.Scaled);

    /// <summary>An enclosure that is about as narrow as doubles allow.</summary>
    public (Interval X, Interval Y) Enclose()
    {
        if (Estimate() is var (approx, error) && error <= Interval.Roundoff * approx.Size)
        {
            return (Interval.Rounded(approx.X.High, error), Interval.Rounded(approx.Y.High, error));
        }

        BallPoint box = At(64);
        return (box.X.ToInterval(), box.Y.ToInterval());
    }

    public VertexDefinition Define() => Scaled.X.HasRoot || Scaled.Y.HasRoot || Weight.HasRoot
        ? new VertexDefinition.Enclosed(At, Fraction) { Estimate = Estimate() }
        : new VertexDefinition.Exact(Fraction()!.Value);

    private (RealPoint<DoubleDouble> Point, double Error)? Estimate()
    {
        (DoubleDouble x, double errorX) = DoubleDoubleInterval.Divide(Scaled.X.Extended, Weight.Extended);
        (DoubleDouble y, double errorY) = DoubleDoubleInterval.Divide(Scaled.Y.Extended, Weight.Extended);
        var approx = new RealPoint<DoubleDouble>(x, y);

        // The quotient's bound holds if nothing underflows in it.
        bool isInRange = (Weight.Extended - DoubleDoubleInterval.From(1e-150)).TrySign(out int sign) && sign > 0;
        double error = (errorX + errorY + 1e-150) * Interval.Up;
        return isInRange && double.IsFinite(error + approx.Size) ? (approx, error) : null;
    }

    /// <summary>A box with a relative error of 2^-bits, unless the point is the origin or next to it.</summary>
    private BallPoint At(int bits)
    {
        for (int working = 2 * bits; ; working *= 2)
        {
            if (Weight.At(working) is { Sign: > 0 } weight)
            {
                var box = new BallPoint(
                    Ball.Divide(Scaled.X.At(working), weight, working),
                    Ball.Divide(Scaled.Y.At(working), weight, working));
                if (box.Error.Sign == 0 || box.Error.Log2 <= Math.Max(box.Magnitude.Log2, -512) - bits)
                {
                    return box;
                }
            }
        }
    }

    /// <summary>The point in fractions, if multiplying its roots out shows it to be rational.</summary>
    public RationalPoint? Fraction()
    {
        var tower = new Tower();
        return tower.TryQuotient(Scaled.X, Weight) is { } x && tower.TryQuotient(Scaled.Y, Weight) is { } y
            ? new RationalPoint(x, y)
            : null;
    }
}
