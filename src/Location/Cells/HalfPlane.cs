using System.Runtime.InteropServices;

namespace ExactVoronoi.Location.Cells;

/// <summary>The points x with Normal · x ≤ Offset.</summary>
internal readonly record struct HalfPlane(Point Normal, double Offset)
{
    /// <summary>
    /// Sutherland and Hodgman's clipping. A concave ring may come out with edges that run to and fro along the
    /// border, which cancel in every integral.
    /// </summary>
    public void Clip(List<Point> ring, List<Point> result)
    {
        result.Clear();
        if (ring.Count == 0)
        {
            return;
        }

        Point from = ring[^1];
        double before = Normal.Dot(from) - Offset;
        foreach (Point to in CollectionsMarshal.AsSpan(ring))
        {
            double after = Normal.Dot(to) - Offset;
            if ((before < 0 && after > 0) || (before > 0 && after < 0))
            {
                // Interpolate from the nearer end, so that the rounding of a distant end does not matter.
                Point cut = Math.Abs(before) < Math.Abs(after)
                    ? from + (before / (before - after) * (to - from))
                    : to + (after / (after - before) * (from - to));
                result.Add(
                    Normal.Y == 0 ? cut with { X = Offset / Normal.X }
                    : Normal.X == 0 ? cut with { Y = Offset / Normal.Y }
                    : cut);
            }

            if (after <= 0)
            {
                result.Add(to);
            }

            (from, before) = (to, after);
        }
    }
}
