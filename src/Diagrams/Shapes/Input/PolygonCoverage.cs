using ExactVoronoi.Sweeping;
using ExactVoronoi.Windows;

namespace ExactVoronoi.Shapes;

/// <summary>
/// Gives the cells inside polygons their owners. A feature's cell lies in one face of the noded shapes. If polygons
/// cover that face, they are at distance zero there, and the first of them takes the cell.
/// </summary>
internal static class PolygonCoverage
{
    public static void Apply(
        ShapeSet shapes, SegmentGraph graph, List<Node> nodes, List<(Side Side, int Segment)> pieces,
        CancellationToken cancellation)
    {
        if (shapes.Polygons.Count == 0)
        {
            return;
        }

        var tree = new BoundsTree([.. shapes.Polygons.Select(polygon => polygon.Bounds)]);

        // The row of the first polygon that covers a point. The point is on no polygon's boundary, except on the listed
        // segments. For those, the direction tells whether the side asked about is the inner one.
        int? FirstAround(QueryPoint point, Box near, SweepSegment[] along, bool isForward) => tree.Meeting(near).Order()
            .Where(polygon => Array.FindIndex(along, source => source.Tag == ~polygon) is >= 0 and var index
                ? along[index].IsForward == isForward
                : shapes.Polygons[polygon].Inside.Value.Contains(point))
            .Select(polygon => (int?)shapes.Polygons[polygon].Row)
            .FirstOrDefault();

        foreach (Node node in nodes.Where(node => node.Leaving is null))
        {
            cancellation.ThrowIfCancellationRequested();
            var point = new QueryPoint(node.From.X, node.From.Y, () => node.From);
            node.Owner = FirstAround(point, Box.Around([node.From]), [], true) ?? node.Owner;
        }

        bool[] isDone = new bool[nodes.Count + pieces.Count];
        foreach ((Side first, int segment) in pieces.Where(piece => !isDone[piece.Side.Key]))
        {
            cancellation.ThrowIfCancellationRequested();
            (LazyPoint start, LazyPoint end) = (first.Start.Position, first.End.Position);
            (Interval x, Interval y) = ((start.X + end.X) * 0.5, (start.Y + end.Y) * 0.5);
            var middle = new QueryPoint(
                x, y, () => (Rational)0.5 * (start.Exact.Fraction()!.Value + end.Exact.Fraction()!.Value));
            int? row = FirstAround(
                middle,
                new Box(x.Low, y.Low, x.High, y.High),
                [.. graph.StrokesOf(segment)],
                first.Line.From == graph.LowOf(segment));

            // Backward around the face.
            for (Side side = first; !isDone[side.Key]; side = side.Around.Twin)
            {
                isDone[side.Key] = true;
                side.Owner = row ?? side.Owner;
                if (side.Previous is Node corner)
                {
                    corner.Owner = row ?? corner.Owner;
                }
            }
        }
    }
}
