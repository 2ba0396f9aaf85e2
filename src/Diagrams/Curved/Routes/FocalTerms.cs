namespace ExactVoronoi.Curved;

/// <summary>
/// What is left of the distances in a difference of two costs when shared ends cancel: |x - A| - |x - C|, and if
/// <see cref="Count"/> is 2 also |x - B| - |x - D|.
/// </summary>
internal readonly record struct FocalTerms(int Count, int A, int C, int B, int D)
{
    /// <summary>Whether the zeros are a hyperbola branch or a line.</summary>
    public bool IsHyperbolic => Count == 1 || (A == B && C == D);

    /// <summary>The same sum, with the foci paired the other way.</summary>
    internal FocalTerms Crossed => Count == 1 ? this : new(2, A, D, B, C);

    /// <summary>The terms of the first route's cost less the second's, whose ends differ.</summary>
    public static FocalTerms Of(Route first, Route second)
    {
        (int a, int b, int c, int d) = (first.First, first.Last, second.First, second.Last);
        return b == d ? new(1, a, c, 0, 0)
            : a == c ? new(1, b, d, 0, 0)
            : a == d ? new(1, b, c, 0, 0)
            : b == c ? new(1, a, d, 0, 0)
            : new(2, a, c, b, d);
    }
}
