namespace ExactVoronoi.Algebra;

/// <summary>A polynomial in one variable over a field of square roots. Immutable.</summary>
/// <param name="terms">The coefficients, from the constant up. The last may be zero, until it is trimmed.</param>
internal sealed class Polynomial(params Real[] terms)
{
    /// <summary>The degree if the polynomial is <see cref="Trimmed"/>, and -1 if it is zero.</summary>
    public int Degree => terms.Length - 1;

    private Real this[int power] => power >= 0 && power < terms.Length ? terms[power] : Real.Zero;

    public static Polynomial operator +(Polynomial a, Polynomial b) =>
        Of(Math.Max(a.Degree, b.Degree), power => a[power] + b[power]);

    public static Polynomial operator -(Polynomial a, Polynomial b) =>
        Of(Math.Max(a.Degree, b.Degree), power => a[power] - b[power]);

    public static Polynomial operator *(Real factor, Polynomial a) => Of(a.Degree, power => factor * a[power]);

    public static Polynomial operator *(Polynomial a, Polynomial b) => Of(a.Degree + b.Degree, power =>
    {
        Real sum = Real.Zero;
        for (int i = 0; i <= power; i++)
        {
            sum += a[i] * b[power - i];
        }

        return sum;
    });

    /// <summary>
    /// Euclid's algorithm on two trimmed polynomials, with each remainder negated. It ends with their greatest common
    /// divisor, and is a Sturm sequence if the second is the derivative of the first.
    /// </summary>
    public static List<Polynomial> RemainderSequence(Polynomial first, Polynomial second)
    {
        List<Polynomial> sequence = [first];
        for (Polynomial next = second; next.Degree >= 0;)
        {
            sequence.Add(next);
            next = next.Degree == 0 ? new() : sequence[^2].Divide(next).Remainder.Trimmed().Normalized(-1);
        }

        return sequence;
    }

    public Polynomial Derivative() => Of(Degree - 1, power => Real.Of(power + 1.0) * terms[power + 1]);

    /// <summary>The same polynomial with a last coefficient that is not zero.</summary>
    public Polynomial Trimmed() => new(terms[..(Array.FindLastIndex(terms, term => term.Sign != 0) + 1)]);

    /// <summary>The polynomial times a sign, and a power of two that keeps the filter's doubles in range.</summary>
    public Polynomial Normalized(int sign = 1)
    {
        double size = terms.Aggregate(0.0, (most, term) => Math.Max(most, term.Approx.Magnitude));
        return Real.Of(double.IsNormal(size) ? Math.ScaleB(sign, -Math.ILogB(size)) : sign) * this;
    }

    /// <summary>
    /// A power of two, at least 1, that exceeds the magnitudes of all roots of a trimmed polynomial. Fujiwara's bound
    /// for the degree n is twice the largest of |a(n - k) / a(n)|^(1/k).
    /// </summary>
    public Dyadic RootBound()
    {
        // A magnitude is from 2^(size - 2) to 2^(size + 1).
        int SizeOf(int power) => terms[power].Approximate(4).Mid.Log2;
        return new Dyadic(1, Enumerable.Range(1, Degree).Where(k => terms[Degree - k].Sign != 0)
            .Select(k => 2 + ((SizeOf(Degree - k) - SizeOf(Degree) + 3) / k)).Append(0).Max());
    }

    /// <summary>Pseudo-division by a trimmed polynomial. The dividend is scaled by a positive factor.</summary>
    public (Polynomial Quotient, Polynomial Remainder) Divide(Polynomial divisor)
    {
        Real lead = divisor[divisor.Degree];
        bool negative = lead.Sign < 0;
        Real size = negative ? -lead : lead;
        (Polynomial quotient, Polynomial rest) = (new(), this);
        for (int shift = Degree - divisor.Degree; shift >= 0; shift--)
        {
            Real top = negative ? -rest[rest.Degree] : rest[rest.Degree];
            quotient = Of(quotient.Degree + 1, power => power == 0 ? top : size * quotient[power - 1]);
            rest = Of(rest.Degree - 1, power => (size * rest[power]) - (top * divisor[power - shift]));
        }

        return (quotient, rest);
    }

    public Interval At(Interval x)
    {
        Interval value = this[Degree].Approx;
        for (int power = Degree - 1; power >= 0; power--)
        {
            value = (value * x) + terms[power].Approx;
        }

        return value;
    }

    public Ball At(Ball x, int bits) =>
        Enumerable.Reverse(terms).Aggregate(default(Ball), (value, term) => ((value * x) + term.At(bits)).Round(bits));

    public Real At(Real x) => Enumerable.Reverse(terms).Aggregate(Real.Zero, (value, term) => (value * x) + term);

    public int SignAt(Dyadic x) => At(x.ToInterval()).Sign is not 0 and var sign ? sign : At(Real.Of(x)).Sign;

    private static Polynomial Of(int degree, Func<int, Real> term)
    {
        var result = new Real[Math.Max(degree + 1, 0)];
        for (int power = 0; power < result.Length; power++)
        {
            result[power] = term(power);
        }

        return new Polynomial(result);
    }
}
