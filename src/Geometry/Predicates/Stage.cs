namespace ExactVoronoi.Predicates;

/// <summary>The arithmetic that decided a predicate. All stages give the same answer, at rising cost.</summary>
internal enum Stage
{
    /// <summary>Doubles, with an error bound.</summary>
    Filter,

    /// <summary>Exact sums of doubles, on the stack.</summary>
    Expansion,

    /// <summary>Big integers, for magnitudes at which expansions could underflow or overflow.</summary>
    BigInteger,
}
