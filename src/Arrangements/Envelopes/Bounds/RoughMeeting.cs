using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// Where three routes can tie, from their <see cref="Facet"/>s. The functions are g = b - a and h = c - a, and each
/// focus is counted once, with its weights in both.
/// </summary>
internal sealed class RoughMeeting
{
    private const int MostFoci = 6;

    private readonly Term[] terms = new Term[MostFoci];
    private int count;

    public Meeting Examine(in Facet a, in Facet b, in Facet c)
    {
        count = 0;
        Add(a.First, -1, -1);
        Add(a.Last, -1, -1);
        Add(b.First, 1, 0);
        Add(b.Last, 1, 0);
        Add(c.First, 0, 1);
        Add(c.Last, 0, 1);
        (double gx, double gy, double hx, double hy) =
            (b.SlopeX - a.SlopeX, b.SlopeY - a.SlopeY, c.SlopeX - a.SlopeX, c.SlopeY - a.SlopeY);
        (Vector256<double> g, Vector256<double> h, double error) =
            (b.Plane - a.Plane, c.Plane - a.Plane, a.Error + b.Error + c.Error);
        return HasNoZero(hx, g, -gx, h, error) || HasNoZero(hy, g, -gy, h, error) ? Meeting.Never
            : AreTransversal(gx, gy, hx, hy) ? Meeting.Once
            : Meeting.Unknown;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(in Facet.End end, double inG, double inH)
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
        (term.Excess, term.UnitX, term.UnitY, term.Sine, term.Versine) =
            (end.Excess, end.UnitX, end.UnitY, end.Sine, end.Versine);
        (term.Focus, term.InG, term.InH) = (end.Focus, inG, inH);
    }

    /// <summary>
    /// Whether p g + q h has one sign. Its plane less the distances that pull it towards zero is concave.
    /// </summary>
    private bool HasNoZero(double p, Vector256<double> g, double q, Vector256<double> h, double error)
    {
        Vector256<double> plane = (g * p) + (h * q);
        double sign = Math.CopySign(1, plane[0]);
        plane *= sign;
        foreach (ref readonly Term term in terms.AsSpan(0, count))
        {
            double weight = sign * ((p * term.InG) + (q * term.InH));
            plane += term.Excess * (0.5 * (weight - Math.Abs(weight)));
        }

        return Vector256.GreaterThanAll(plane, Vector256.Create(2 * error * (Math.Abs(p) + Math.Abs(q))));
    }

    /// <summary>
    /// Two common zeros would make the mean gradients along the segment between them parallel. Each focus has one mean
    /// direction there, which enters both. So the determinant is bounded focus by focus: the first-order change in
    /// each, and the product of the chords for each two.
    /// </summary>
    private bool AreTransversal(double gx, double gy, double hx, double hy)
    {
        double determinant = (gx * hy) - (gy * hx), sign = Math.CopySign(1, determinant), loss = 64 * Facet.Slack;
        Span<Term> used = terms.AsSpan(0, count);
        for (int i = 0; i < used.Length; i++)
        {
            ref Term term = ref used[i];
            (double x, double y) = ((term.InG * hx) - (term.InH * gx), (term.InG * hy) - (term.InH * gy));
            double across = sign * ((term.UnitX * y) - (term.UnitY * x));
            term.Chord = Math.Sqrt(2 * term.Versine);

            // With no direction of its own, a focus at the very center can take any.
            loss += term is { UnitX: 0, UnitY: 0 } ? term.Sine * (Math.Abs(x) + Math.Abs(y))
                : (term.Sine * Math.Abs((term.UnitX * x) + (term.UnitY * y))) +
                    (0.5 * term.Versine * (across + Math.Abs(across)));
            foreach (ref readonly Term other in used[..i])
            {
                loss += Math.Abs((term.InG * other.InH) - (term.InH * other.InG)) * term.Chord * other.Chord;
            }
        }

        return Math.Abs(determinant) > loss;
    }

    private struct Term
    {
        public Vector256<double> Excess;
        public double UnitX, UnitY, Sine, Versine, Chord, InG, InH;
        public int Focus;
    }
}
