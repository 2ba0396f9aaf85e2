namespace ExactVoronoi.Straight;

/// <summary>
/// Finds the nearest or farthest sites of a point, exactly. It is a tree of boxes around runs of the positions'
/// quadtree order. Immutable and thread-safe.
/// </summary>
internal sealed class RankingTree
{
    private const int LeafSize = 8;

    private readonly Positions positions;
    private readonly bool farthest;

    // Node 1 is the root, and node i has the children 2i and 2i + 1, which halve its run.
    private readonly Box[] boxes;

    public RankingTree(Positions positions, bool farthest)
    {
        (this.positions, this.farthest) = (positions, farthest);
        boxes = new Box[(4 * positions.Count / LeafSize) + 4];
        Enclose(1, 0, positions.Count);
    }

    /// <summary>
    /// The first sites by distance from a point, in the sites' units, and all that tie with the last.
    /// </summary>
    public Ranking Rank(RationalPoint point, int count)
    {
        var query = new DistanceQuery(point, farthest, count);
        Visit(query, 1, 0, positions.Count);
        return query.Rank(positions);
    }

    private Box Enclose(int node, int start, int end)
    {
        if (end - start <= LeafSize)
        {
            return boxes[node] = Box.Around(positions.Points.AsSpan(start..end));
        }

        int middle = (start + end) / 2;
        (Box a, Box b) = (Enclose(2 * node, start, middle), Enclose((2 * node) + 1, middle, end));
        return boxes[node] =
            Box.Around([new(a.MinX, a.MinY), new(a.MaxX, a.MaxY), new(b.MinX, b.MinY), new(b.MaxX, b.MaxY)]);
    }

    private void Visit(DistanceQuery query, int node, int start, int end)
    {
        if (query.Excludes(query.Key(boxes[node])))
        {
            return;
        }

        int middle = (start + end) / 2;
        if (end - start <= LeafSize)
        {
            for (int position = start; position < end; position++)
            {
                query.Offer(position, positions.Points[position]);
            }
        }
        else if (query.Key(boxes[2 * node]) <= query.Key(boxes[(2 * node) + 1]))
        {
            Visit(query, 2 * node, start, middle);
            Visit(query, (2 * node) + 1, middle, end);
        }
        else
        {
            Visit(query, (2 * node) + 1, middle, end);
            Visit(query, 2 * node, start, middle);
        }
    }
}
