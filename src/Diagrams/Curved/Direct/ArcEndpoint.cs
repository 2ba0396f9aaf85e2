namespace ExactVoronoi.Curved;

/// <summary>Where a fragment of an edge starts or ends in a cell: at a crossing or at a vertex.</summary>
/// <param name="Left">The route on the edge's left, which is the earlier.</param>
/// <param name="Right">The route on its right.</param>
/// <param name="IsStart">Whether the fragment starts here.</param>
/// <param name="Node">The crossing's id or the vertex's slot, as in <see cref="EdgeFragment"/>.</param>
/// <param name="Owner">
/// 0 on the cell's boundary, or else the number of the vertex among its special points, from 1.
/// </param>
/// <param name="Place">A box around the point.</param>
/// <param name="Crossing">The crossing, or null at a vertex.</param>
internal readonly record struct ArcEndpoint(
    Route Left, Route Right, bool IsStart, int Node, int Owner, Box Place, Crossing<Route>? Crossing)
{
    /// <summary>
    /// The same endpoint in a smaller box. A crossing's span is halved for as long as the signs are certain.
    /// </summary>
    public ArcEndpoint Narrowed(int halvings) => Owner != 0 ? this
        : this with { Place = Narrow(Left, Right, Place, Crossing!.BeforeIsLeft ? -1 : 1, halvings) };

    /// <summary>
    /// Halves a segment along an axis on which a difference of costs changes sign once. The segment may be a few
    /// roundings too long, so one that short is left as it is.
    /// </summary>
    public static Box Narrow(Route left, Route right, Box span, int signAtStart, int halvings)
    {
        double least = CostLinearization.RelativeError * (span.Width > 0 ? Math.Abs(span.MinX) : Math.Abs(span.MinY));
        for (int step = 0; step < halvings && span.Width + span.Height > least; step++)
        {
            Point middle = span.Center;
            int sign = CostDifference.Sign(left, right, middle);
            if (sign == 0)
            {
                break;
            }

            span = sign == signAtStart
                ? span with { MinX = middle.X, MinY = middle.Y }
                : span with { MaxX = middle.X, MaxY = middle.Y };
        }

        return span;
    }
}
