namespace ExactVoronoi.Curved;

/// <summary>
/// A filter for how often three routes can tie in a cell, from their <see cref="CostLinearization"/>s. The ties are the
/// common zeros of g = b - a and h = c - a. Each focus is counted once, with its weights in both functions.
/// </summary>
internal sealed class IntersectionFilter
{
    private const int MostFoci = 6;

    private readonly Term[] terms = new Term[MostFoci];
    private int count;

    public IntersectionVerdict Examine(in CostLinearization a, in CostLinearization b, in CostLinearization c) =>
        NeverTie(a, b, c) ? IntersectionVerdict.Never
        : AreTransversal(b.SlopeX - a.SlopeX, b.SlopeY - a.SlopeY, c.SlopeX - a.SlopeX, c.SlopeY - a.SlopeY)
            ? IntersectionVerdict.Once
        : IntersectionVerdict.Unknown;

    /// <summary>The first half of the test, which needs no bounds of the gradients.</summary>
    public bool NeverTie(in CostLinearization a, in CostLinearization b, in CostLinearization c)
    {
        count = 0;
        Add(a.First, -1, -1);
        Add(a.Last, -1, -1);
        Add(b.First, 1, 0);
        Add(b.Last, 1, 0);
        Add(c.First, 0, 1);
        Add(c.Last, 0, 1);
        Vector256<double> g = b.Above(a), h = c.Above(a);
        double error = a.Error + b.Error + c.Error;

        // Two combinations are tried: those that are constant along the cell in each of its directions.
        Vector256<double> alongU = Vector256.Create(-1.0, 1, 1, -1), alongV = Vector256.Create(-1.0, -1, 1, 1);
        return HasNoZero(Vector256.Dot(h, alongU), g, -Vector256.Dot(g, alongU), h, error) ||
            HasNoZero(Vector256.Dot(h, alongV), g, -Vector256.Dot(g, alongV), h, error);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(in CostLinearization.End end, double inG, double inH)
    {
        foreach (ref Term known in terms.AsSpan(0, count))
        {
            if (known.Focus == end.Focus)
            {
                (known.InG, known.InH) = (known.InG + inG, known.InH + inH);
                return;
            }
        }

        ref Term term = ref terms[count++];
        (term.Focus, term.InG, term.InH) = (end.Focus, inG, inH);
        (term.UnitX, term.UnitY) = (end.UnitX, end.UnitY);
        (term.Sine, term.Versine) = (end.Sine, end.Versine);
        (term.Excess, term.Error) = (end.Excess, end.Error);
    }

    /// <summary>
    /// Whether p g + q h has one sign in the cell. Its tangent plane, with the excess of only those distances that pull
    /// it towards zero, is concave, so it is enough to check the corners.
    /// </summary>
    private bool HasNoZero(double p, Vector256<double> g, double q, Vector256<double> h, double error)
    {
        Vector256<double> plane = (g * p) + (h * q);
        double sign = Math.CopySign(1, plane[0]);

        // In roundings of |p g| + |q h|: g and h take 2, and their combination 2. If the test passes, the excesses add
        // up to less than that, so their weights and products take 2 and the seven sums 7. That is 13 of 64. Each
        // linearization's own error enters with a factor of |p| + |q| at most.
        Vector256<double> rounding = (Vector256.Abs(g * p) + Vector256.Abs(h * q)) * CostLinearization.RelativeError;
        plane = (plane * sign) - rounding;
        error *= 2 * (Math.Abs(p) + Math.Abs(q));
        foreach (ref readonly Term term in terms.AsSpan(0, count))
        {
            double weight = sign * ((p * term.InG) + (q * term.InH));
            plane += term.Excess * (0.5 * (weight - Math.Abs(weight)));
            error += term.Error * (Math.Abs(p * term.InG) + Math.Abs(q * term.InH));
        }

        return Vector256.GreaterThanAll(plane, Vector256.Create(error + Interval.Underflow));
    }

    /// <summary>Whether g and h have at most one common zero in the cell.</summary>
    /// <remarks>
    /// <para>Two common zeros would make the mean gradients of g and h along the segment between them parallel, so it
    /// is enough that their determinant is never zero. Each focus has one mean direction there, which enters both
    /// gradients. So the determinant's change is bounded focus by focus: the first-order change from each focus, and
    /// the cross product of the changes of each two.</para>
    /// <para>A unit vector u changes by s u⊥ - v u, where |s| and v are at most the sine and the versine. So that
    /// product is at most (s s' + v v') |u × u'| + s v' + v s'. Where the foci are nearly in line with the cell this is
    /// of third order, as the determinant is.</para>
    /// </remarks>
    private bool AreTransversal(double gx, double gy, double hx, double hy)
    {
        // Each slope is off by 32u, and at most 4. With S the sum of the four, the determinant is off by 32u S +
        // 2 (32u)² from those, and by 4u S from its products. The bound is 256u (S + 256u), and shrinks with the
        // slopes, which are tiny in a fan of slivers.
        double determinant = (gx * hy) - (gy * hx), sign = Math.CopySign(1, determinant);
        double slopes =
            Math.Abs(gx) + Math.Abs(gy) + Math.Abs(hx) + Math.Abs(hy) + (4 * CostLinearization.RelativeError);
        double loss = 4 * CostLinearization.RelativeError * slopes;
        Span<Term> used = terms.AsSpan(0, count);
        for (int i = 0; i < used.Length; i++)
        {
            ref Term term = ref used[i];
            (double x, double y) = ((term.InG * hx) - (term.InH * gx), (term.InG * hy) - (term.InH * gy));
            double across = sign * ((term.UnitX * y) - (term.UnitY * x));

            // With no direction of its own, a focus at the very center can take any.
            if (term is { UnitX: 0, UnitY: 0, Sine: > 0 } && (term.InG != 0 || term.InH != 0))
            {
                return false;
            }

            // For each unit of weight, x and y are off by 36u, which makes 51u in a product with the unit vector. That
            // vector's error adds 24u and the product 8u: 83 of 128. A product of two unit vectors is off by 14u.
            double error = 2 * CostLinearization.RelativeError * (Math.Abs(term.InG) + Math.Abs(term.InH));
            loss += (term.Sine * (Math.Abs((term.UnitX * x) + (term.UnitY * y)) + error)) +
                (term.Versine * ((0.5 * (across + Math.Abs(across))) + error));
            foreach (ref readonly Term other in used[..i])
            {
                double apart =
                    Math.Abs((term.UnitX * other.UnitY) - (term.UnitY * other.UnitX)) + CostLinearization.RelativeError;
                loss += Math.Abs((term.InG * other.InH) - (term.InH * other.InG)) *
                    ((((term.Sine * other.Sine) + (term.Versine * other.Versine)) * apart) +
                        (term.Sine * other.Versine) + (term.Versine * other.Sine));
            }
        }

        // The loss has 22 terms of fewer than 10 roundings each.
        return Math.Abs(determinant) > loss * Interval.Up;
    }

    private struct Term
    {
        public Vector256<double> Excess;
        public double UnitX, UnitY, Sine, Versine, InG, InH, Error;
        public int Focus;
    }
}
