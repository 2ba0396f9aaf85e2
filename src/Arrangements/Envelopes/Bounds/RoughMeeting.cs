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

    /// <summary>For facets over a box.</summary>
    public Meeting Examine(in Facet a, in Facet b, in Facet c) => Examine(a, b, c, new Point(1, 0), new Point(0, 1));

    /// <summary>For facets over a parallelogram whose sides run along u and v, of about unit length.</summary>
    public Meeting Examine(in Facet a, in Facet b, in Facet c, Point u, Point v) =>
        NeverTie(a, b, c, u, v) ? Meeting.Never
        : AreTransversal(b.SlopeX - a.SlopeX, b.SlopeY - a.SlopeY, c.SlopeX - a.SlopeX, c.SlopeY - a.SlopeY)
            ? Meeting.Once
        : Meeting.Unknown;

    /// <summary>The first half of the test, which needs no bounds of the gradients.</summary>
    public bool NeverTie(in Facet a, in Facet b, in Facet c, Point u, Point v)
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
        return HasNoZero((hx * u.X) + (hy * u.Y), g, -((gx * u.X) + (gy * u.Y)), h, error) ||
            HasNoZero((hx * v.X) + (hy * v.Y), g, -((gx * v.X) + (gy * v.Y)), h, error);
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
    /// each, and the cross product of the changes for each two. A unit vector u changes by s u⊥ - v u, with |s| and v
    /// at most the sine and the versine. So that product is at most (s s' + v v') |u × u'| + s v' + v s', which is of
    /// third order where the foci are nearly in line with the patch, as the determinant is.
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

            // With no direction of its own, a focus at the very center can take any.
            if (term is { UnitX: 0, UnitY: 0, Sine: > 0 } && (term.InG != 0 || term.InH != 0))
            {
                return false;
            }

            loss += (term.Sine * Math.Abs((term.UnitX * x) + (term.UnitY * y))) +
                (0.5 * term.Versine * (across + Math.Abs(across)));
            foreach (ref readonly Term other in used[..i])
            {
                double apart = Math.Abs((term.UnitX * other.UnitY) - (term.UnitY * other.UnitX)) + Facet.Slack;
                loss += Math.Abs((term.InG * other.InH) - (term.InH * other.InG)) *
                    ((((term.Sine * other.Sine) + (term.Versine * other.Versine)) * apart) +
                        (term.Sine * other.Versine) + (term.Versine * other.Sine));
            }
        }

        return Math.Abs(determinant) > loss;
    }

    private struct Term
    {
        public Vector256<double> Excess;
        public double UnitX, UnitY, Sine, Versine, InG, InH;
        public int Focus;
    }
}
