using System.Numerics;

namespace ExactVoronoi.Numerics;

/// <summary>
/// A sum of integer multiples of roots, over one positive denominator. Each radicand is a product of distinct members
/// of one <see cref="RootBasis"/>. Such roots are linearly independent, so the number is zero exactly when it has no
/// term. The default value is zero.
/// </summary>
internal readonly struct Surd : IExactNumber<Surd>
{
    /// <summary>The most pairs of terms in a product. With n independent roots, a number has up to 2^n.</summary>
    private const long MostTermPairs = 1 << 20;

    private readonly BigInteger whole;

    // Radicands above 1 in rising order, with coefficients other than zero. Null if there is none.
    private readonly Term[]? roots;

    // Zero stands for one, for the sake of the default value.
    private readonly BigInteger denominator;

    /// <summary>The number coefficient sqrt(radicand) / denominator.</summary>
    public Surd(BigInteger coefficient, BigInteger radicand, BigInteger denominator) => this =
        radicand.IsOne || coefficient.IsZero
            ? new Surd(coefficient, null, denominator)
            : new Surd(0, [new Term(coefficient, radicand)], denominator);

    private Surd(BigInteger whole, Term[]? roots, BigInteger denominator) =>
        (this.whole, this.roots, this.denominator) = (whole, roots, denominator);

    public static IComparer<Surd> Order { get; } = Comparer<Surd>.Create((a, b) => (a - b).Sign);

    public bool IsZero => roots is null && whole.IsZero;

    public bool IsRational => roots is null;

    public int Sign => roots is null ? whole.Sign : Numerator(1).Sign;

    /// <summary>The rational term, which is the value if it <see cref="IsRational"/>.</summary>
    public Rational RationalPart => new(whole, Denominator);

    public IEnumerable<(Rational Coefficient, Rational Radicand)> Terms
    {
        get
        {
            BigInteger divisor = Denominator;
            return AllTerms().Select(term => (new Rational(term.Coefficient, divisor), new Rational(term.Radicand, 1)));
        }
    }

    private BigInteger Denominator => denominator.IsZero ? BigInteger.One : denominator;

    public static implicit operator Surd(Rational value) => new(value.Numerator, null, value.Denominator);

    public static implicit operator Surd(double value) => (Dyadic)value is { Exponent: >= 0 } whole
        ? new Surd(whole.Mantissa << whole.Exponent, null, 1)
        : (Rational)value;

    public static Surd operator -(Surd a) => a.Times(-1, a.denominator);

    public static Surd operator +(Surd a, Surd b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        (BigInteger first, BigInteger second) = (a.Denominator, b.Denominator);
        if (first != second)
        {
            (BigInteger upFirst, BigInteger upSecond) = Cofactors(first, second);
            first *= upFirst;
            (a, b) = (a.Times(upFirst, first), b.Times(upSecond, first));
        }

        return a.roots is null || b.roots is null
            ? new Surd(a.whole + b.whole, a.roots ?? b.roots, first)
            : Gather(a.whole + b.whole, [.. a.roots, .. b.roots], first);
    }

    public static Surd operator -(Surd a, Surd b) => a + -b;

    /// <exception cref="ArithmeticException">The factors have too many terms.</exception>
    public static Surd operator *(Surd a, Surd b)
    {
        if (a.IsZero || b.IsZero)
        {
            return default;
        }

        BigInteger divisor = a.Denominator * b.Denominator;
        if (a.roots is null || b.roots is null)
        {
            return a.roots is null ? b.Times(a.whole, divisor) : a.Times(b.whole, divisor);
        }

        (Term[] firsts, Term[] seconds) = (a.AllTerms(), b.AllTerms());
        if ((long)firsts.Length * seconds.Length > MostTermPairs)
        {
            throw new ArithmeticException(
                "An exact number has too many independent square roots: the computation would multiply more than 2^20 "
                + "pairs of terms at once.");
        }

        var products = new Term[firsts.Length * seconds.Length];
        for (int i = 0; i < products.Length; i++)
        {
            (Term first, Term second) = (firsts[i / seconds.Length], seconds[i % seconds.Length]);
            BigInteger common = BigInteger.GreatestCommonDivisor(first.Radicand, second.Radicand);
            products[i] = new Term(
                first.Coefficient * second.Coefficient * common, first.Radicand / common * (second.Radicand / common));
        }

        return Gather(0, products, divisor);
    }

    /// <summary>The quotient in lowest terms. Each conjugate takes one root out of the divisor.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Surd operator /(Surd a, Surd b)
    {
        while (b.roots is not null)
        {
            Surd conjugate = b.Conjugate();
            (a, b) = (a * conjugate, b * conjugate);
        }

        return b.IsZero
            ? throw new DivideByZeroException()
            : a.Times(b.Denominator * b.whole.Sign, a.Denominator * BigInteger.Abs(b.whole)).InLowestTerms();
    }

    public static Surd From(double exact) => exact;

    public static Surd Difference(double a, double b) => (Rational)((Dyadic)a - b);

    public bool TrySign(out int sign)
    {
        sign = Sign;
        return true;
    }

    /// <summary>The value with a relative error below 2^-bits, and exactly if it is dyadic.</summary>
    public Dyadic Approximate(int bits) => roots is null
        ? RationalPart.ToDyadic(bits)
        : Dyadic.Divide(Numerator(bits + 2), new Dyadic(Denominator, 0), bits + 2);

    /// <summary>The factors that bring two denominators to their least common multiple.</summary>
    private static (BigInteger First, BigInteger Second) Cofactors(BigInteger first, BigInteger second)
    {
        if (first.IsPowerOfTwo && second.IsPowerOfTwo)
        {
            int gap = (int)(second.GetBitLength() - first.GetBitLength());
            return (BigInteger.One << Math.Max(gap, 0), BigInteger.One << Math.Max(-gap, 0));
        }

        BigInteger common = BigInteger.GreatestCommonDivisor(first, second);
        return (second / common, first / common);
    }

    /// <summary>Adds up terms, of which the array is used up.</summary>
    private static Surd Gather(BigInteger whole, Term[] terms, BigInteger denominator)
    {
        Array.Sort(terms, static (a, b) => a.Radicand.CompareTo(b.Radicand));
        int count = 0;
        for (int i = 0; i < terms.Length;)
        {
            (BigInteger sum, BigInteger radicand) = terms[i++];
            for (; i < terms.Length && terms[i].Radicand == radicand; i++)
            {
                sum += terms[i].Coefficient;
            }

            if (radicand.IsOne)
            {
                whole += sum;
            }
            else if (!sum.IsZero)
            {
                terms[count++] = new Term(sum, radicand);
            }
        }

        return new Surd(whole, count == 0 ? null : terms[..count], denominator);
    }

    private Term[] AllTerms() => whole.IsZero ? roots ?? [] : [new Term(whole, 1), .. roots ?? []];

    /// <summary>The numerator times a factor other than zero, over a new denominator.</summary>
    private Surd Times(BigInteger factor, BigInteger divisor) => factor.IsOne
        ? new Surd(whole, roots, divisor)
        : new Surd(whole * factor, roots is null ? null : Scaled(roots, factor), divisor);

    private static Term[] Scaled(Term[] terms, BigInteger factor) =>
        Array.ConvertAll(terms, term => term with { Coefficient = term.Coefficient * factor });

    private Surd InLowestTerms()
    {
        BigInteger common =
            AllTerms().Aggregate(Denominator, (part, term) => BigInteger.GreatestCommonDivisor(part, term.Coefficient));
        Term Reduce(Term term) => term with { Coefficient = term.Coefficient / common };
        return new Surd(whole / common, roots is null ? null : Array.ConvertAll(roots, Reduce), Denominator / common);
    }

    /// <summary>Changes the sign of one root: that of a factor which each radicand has whole or not at all.</summary>
    private Surd Conjugate()
    {
        BigInteger factor = roots!.Aggregate(roots![0].Radicand, (part, term) =>
            BigInteger.GreatestCommonDivisor(part, term.Radicand) is { IsOne: false } common ? common : part);
        Term Flip(Term term) => (term.Radicand % factor).IsZero ? term with { Coefficient = -term.Coefficient } : term;
        return new Surd(whole, Array.ConvertAll(roots, Flip), denominator);
    }

    /// <summary>The numerator of an irrational number, with a relative error below 2^-bits.</summary>
    private Dyadic Numerator(int bits)
    {
        for (int working = bits + 96; ; working *= 2)
        {
            (Dyadic value, Dyadic size) = (new Dyadic(whole, 0), default);
            foreach (Term term in roots!)
            {
                Dyadic product = new Dyadic(term.Coefficient, 0) * new Dyadic(term.Radicand, 0).Sqrt(working);
                (value, size) = (value + product, size + product.Abs());
            }

            if (value.Sign != 0 && value.Log2 - bits - 3 > size.Log2 - working)
            {
                return value;
            }
        }
    }

    private readonly record struct Term(BigInteger Coefficient, BigInteger Radicand);
}
