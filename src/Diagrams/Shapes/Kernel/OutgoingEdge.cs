namespace ExactVoronoi.Shapes;

/// <summary>An edge as it leaves a point.</summary>
/// <param name="Left">The nearest feature on its left.</param>
/// <param name="Right">That on its right, which along a wall may be the same.</param>
/// <param name="Wall">Its wall, or <see cref="Outline.NoWall"/>.</param>
/// <param name="IsForward">
/// On a wall: whether it runs as the wall does. Else: whether the earlier feature is on its left.
/// </param>
internal readonly record struct OutgoingEdge(Feature Left, Feature Right, int Wall, bool IsForward)
{
    public bool IsWall => Wall != Outline.NoWall;

    public static OutgoingEdge Between(Feature left, Feature right) =>
        new(left, right, Outline.NoWall, left.Key < right.Key);

    /// <summary>The edges around a point on walls, counterclockwise.</summary>
    /// <param name="point">The point.</param>
    /// <param name="fan">Its <see cref="NearestFeatures.Fan"/>.</param>
    /// <param name="rays">The walls that leave it. One that passes through it is there in both directions.</param>
    /// <param name="walls">The walls' lines.</param>
    public static List<OutgoingEdge> Around(
        LazyPoint point, Feature[] fan, IEnumerable<(int Wall, bool IsForward)> rays, WallSet walls)
    {
        List<(OutgoingEdge Edge, RealVector Direction, int Bend)> all = [];
        for (int i = 0; i < fan.Length && fan.Length > 1; i++)
        {
            var edge = new EdgeGeometry(fan[(i + 1) % fan.Length], fan[i]);
            all.Add((Between(edge.Left, edge.Right), edge.DirectionAt(point), edge.Bend));
        }

        foreach ((int wall, bool isForward) in rays)
        {
            RealVector direction = walls.LineOf(wall).Direction;
            all.Add((new OutgoingEdge(fan[0], fan[0], wall, isForward), isForward ? direction : -direction, 0));
        }

        // Only a wall and one other edge can have the same direction. If both are straight, the wall comes second.
        int Compare((OutgoingEdge Edge, RealVector Direction, int Bend) a,
            (OutgoingEdge Edge, RealVector Direction, int Bend) b) =>
            RealVector.CompareAngles(a.Direction, b.Direction) is not 0 and var order ? order : a.Bend - b.Bend;
        all.Sort((a, b) => Compare(a, b) is not 0 and var order ? order : a.Edge.IsWall.CompareTo(b.Edge.IsWall));

        Feature current = fan.Length > 1 ? all.FindLast(entry => !entry.Edge.IsWall).Edge.Left : fan[0];
        List<OutgoingEdge> around = new(all.Count);
        for (int i = 0; i < all.Count; i++)
        {
            OutgoingEdge outgoing = all[i].Edge;
            if (outgoing.IsWall)
            {
                outgoing = outgoing with { Left = current, Right = current };
            }
            else if (i + 1 < all.Count && all[i + 1].Edge.IsWall && Compare(all[i], all[i + 1]) == 0)
            {
                outgoing = all[++i].Edge with { Left = outgoing.Left, Right = outgoing.Right };
            }

            around.Add(outgoing);
            current = outgoing.Left;
        }

        return around;
    }
}
