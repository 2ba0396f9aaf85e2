namespace ExactVoronoi.Predicates;

/// <summary>The arithmetic that decided a predicate. All stages give the same answer, at rising cost.</summary>
internal enum Stage
{
    /// <summary>Doubles, with an error bound.</summary>
    Filter,

    /// <summary>Exact integers of a fixed width, in registers.</summary>
    FixedWidth,

    /// <summary>Sums of doubles on the stack: exact, or with an error bound.</summary>
    Expansion,

    /// <summary>Big integers, for what expansions cannot decide or hold.</summary>
    BigInteger,
}
