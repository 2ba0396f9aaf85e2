namespace ExactVoronoi.Algebra;

/// <summary>Isolates the real roots of a polynomial by Sturm's theorem, with exact signs.</summary>
internal sealed class Sturm
{
    private readonly List<Polynomial> sequence;

    /// <param name="polynomial">Any polynomial but zero.</param>
    public Sturm(Polynomial polynomial)
    {
        Polynomial trimmed = polynomial.Trimmed().Normalized();
        sequence = Polynomial.RemainderSequence(trimmed, trimmed.Derivative());
    }

    /// <summary>The distinct roots from -1 to 1 in rising order, and perhaps some just beyond.</summary>
    public List<RealRoot> Roots() => Roots(1.0);

    /// <summary>All distinct real roots in rising order.</summary>
    public List<RealRoot> AllRoots() => Roots(sequence[0].RootBound());

    private List<RealRoot> Roots(Dyadic bound)
    {
        // The range is asymmetric, so that bisection does not hit common roots such as 0, where a sign is costly.
        (Polynomial whole, Polynomial repeated) = (sequence[0], sequence[^1]);
        (Polynomial simple, Sturm? multiples) = repeated.Degree == 0
            ? (whole, null)
            : (whole.Divide(repeated).Quotient.Normalized(), new Sturm(repeated));
        List<RealRoot> roots = [];
        Stack<(Cut Low, Cut High)> pending =
            new([(CutBetween(-bound, -1.125 * bound), CutBetween(bound, 1.203125 * bound))]);
        while (pending.TryPop(out (Cut Low, Cut High) range))
        {
            (Cut low, Cut high) = range;
            if (low.Changes - high.Changes == 1)
            {
                bool multiple = multiples is not null && multiples.Changes(low.At) != multiples.Changes(high.At);
                roots.Add(new RealRoot(simple, low.At, high.At, (low.Sign, high.Sign), multiple));
            }
            else if (low.Changes != high.Changes)
            {
                Cut middle = CutBetween(low.At, high.At);
                pending.Push((middle, high));
                pending.Push((low, middle));
            }
        }

        return roots;
    }

    /// <summary>A place strictly between two others that is no root: the middle, unless that is one.</summary>
    private Cut CutBetween(Dyadic from, Dyadic to)
    {
        Dyadic middle = (from + to).Shift(-1);
        int sign = sequence[0].SignAt(middle);
        return sign != 0 ? new Cut(middle, sign, Changes(middle)) : CutBetween(from, middle);
    }

    /// <summary>The number of sign changes in the sequence at x. It falls by one at each distinct root.</summary>
    private int Changes(Dyadic x)
    {
        (int changes, int last) = (0, 0);
        foreach (Polynomial member in sequence)
        {
            int sign = member.SignAt(x);
            (changes, last) = (changes + (sign * last < 0 ? 1 : 0), sign == 0 ? last : sign);
        }

        return changes;
    }

    private readonly record struct Cut(Dyadic At, int Sign, int Changes);
}
