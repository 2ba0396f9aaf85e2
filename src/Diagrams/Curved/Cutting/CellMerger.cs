namespace ExactVoronoi.Curved;

/// <summary>
/// The last resort for a cell whose diagram cannot be proved. It joins all the cell's crossings in one point, and lists
/// the cell in the certificate as an unresolved spot.
/// </summary>
internal sealed class CellMerger(LeafTest leafTest, Outline outline, RouteFragmentBuffer buffer)
{
    public void Merge(RouteCell cell)
    {
        DyadicPoint center = cell.Chart.Frame.ToGlobal(cell.Box.Center);
        buffer.AddSpot(center, cell.Box.Diagonal);
        if (cell.Crossings is [var one, var other] && one.SharesCurveWith(other))
        {
            buffer.AddArc(one.Enters ? one : other, one.Enters ? other : one, cell, MonotoneKind.Merged);
        }
        else if (cell.Crossings.Length > 0)
        {
            buffer.AddVertex(VertexRecord.Of(MergedVertex(cell, center)));
            foreach (BoundaryCrossing<Route> crossing in cell.Crossings)
            {
                buffer.AddEdgeAtVertex(crossing, cell.Chart.Frame, cell.Box, MonotoneKind.Merged);
            }
        }
    }

    /// <summary>
    /// The point that stands for a merged cell: a corner of the window, a point of a wall, or a simple fraction.
    /// </summary>
    private VertexDefinition MergedVertex(RouteCell cell, DyadicPoint center)
    {
        int[] walls =
            [.. cell.Crossings.Select(crossing => crossing.Crossing.Wall).Where(
                wall => wall != Outline.NoWall).Distinct()];
        if (walls.Length > 1 && leafTest.CornerIn(cell) is >= 0 and var corner)
        {
            return new VertexDefinition.Exact(outline.Corners[corner]);
        }

        RationalPoint point = SimplestFraction.Near(center, cell.Box.Diagonal / 2);
        if (walls.Length > 0 && outline.LineOf(walls[0]) is var line)
        {
            point -= line.At(point) / line.Normal.Dot(line.Normal) * line.Normal;
        }

        return new VertexDefinition.Merged(point.ToDyadic(cell.Chart.Precision.Bits), 2 * cell.Box.Diagonal);
    }
}
