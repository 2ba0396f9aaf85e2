using System.Collections;

namespace ExactVoronoi.Straight;

/// <summary>
/// Clips a subdivision of the whole plane to a window, exactly and in place. Cells that the walls do not meet need no
/// geometric test.
/// </summary>
internal static class Clipper
{
    /// <summary>Removes everything outside the walls, and returns the faces of each cell.</summary>
    public static FaceTable Clip(
        Subdivision map, (int From, int To)[] walls, LinePredicates predicates, CancellationToken token)
    {
        Subdivision outline = Outline(walls, predicates, token);

        // Even half-edges of the outline have the inside on their left.
        (int HalfEdge, int Cell)[] inner = [.. OverlayInserter.Insert(map, outline, predicates, token).Select(segment =>
        {
            (map.Sides[segment.HalfEdge], map.Sides[segment.HalfEdge ^ 1]) = outline.LineOf(segment.Source);
            return (segment.Source & 1) == 0
                ? (segment.HalfEdge, segment.LeftCell)
                : (segment.HalfEdge ^ 1, segment.RightCell);
        })];
        var onOutline = new BitArray(map.HalfEdgeCount);
        RemoveOutside(map, Array.ConvertAll(inner, wall => wall.HalfEdge ^ 1), onOutline);
        List<(int Start, int Cell)> rings = RingsWithWalls(map, inner, onOutline);
        var faces = new FaceTable(map, onOutline) { Walls = inner };
        foreach (IGrouping<int, int> more in rings.Where(ring => !faces.TrySetOnlyRing(ring.Cell, ring.Start))
            .ToLookup(ring => ring.Cell, ring => ring.Start))
        {
            token.ThrowIfCancellationRequested();
            faces.Divide(more.Key, new RingNesting(map, predicates, [faces.OnlyRing(more.Key), .. more]).Faces());
        }

        return faces;
    }

    private static Subdivision Outline((int From, int To)[] walls, LinePredicates predicates, CancellationToken token)
    {
        var outline = new Subdivision(walls.Length);
        foreach ((int from, int to) in walls)
        {
            while (outline.VertexCount <= Math.Max(from, to) + 1)
            {
                outline.AddVertex();
            }

            outline.AddEdge(from + 1, to + 1, LineKey.Wall(from, to), 0, 0);
        }

        AngularLinker.LinkAll(outline, predicates, token);
        return outline;
    }

    /// <summary>
    /// Deletes every edge that can be reached from infinity or from the outer side of a wall without crossing a wall.
    /// Then links and marks the walls' outer half-edges.
    /// </summary>
    private static void RemoveOutside(Subdivision map, int[] outer, BitArray onOutline)
    {
        Stack<int> outside = new(outer);
        if (map.Leaving[Subdivision.Infinity] is not Subdivision.None and var ray)
        {
            outside.Push(ray ^ 1);
        }

        while (outside.TryPop(out int halfEdge))
        {
            int next = map.Next[halfEdge];
            if (map.Origin[next] != Subdivision.None && !map.LineOf(next).IsWall)
            {
                map.Leaving[map.Origin[next]] = map.Leaving[map.Origin[next ^ 1]] = Subdivision.None;
                map.Origin[next] = map.Origin[next ^ 1] = Subdivision.None;
                outside.Push(next);
                outside.Push(next ^ 1);
            }
        }

        foreach (int halfEdge in outer)
        {
            while (map.Origin[map.Next[halfEdge]] == Subdivision.None)
            {
                map.Next[halfEdge] = map.Next[map.Next[halfEdge] ^ 1];
            }

            (map.Leaving[map.Origin[halfEdge]], onOutline[halfEdge]) = (halfEdge, true);
        }
    }

    /// <summary>Finds and marks the rings that contain a wall.</summary>
    private static List<(int, int)> RingsWithWalls(
        Subdivision map, (int HalfEdge, int Cell)[] inner, BitArray onOutline)
    {
        List<(int, int)> rings = [];
        foreach ((int start, int cell) in inner.Where(wall => !onOutline[wall.HalfEdge]))
        {
            for (int halfEdge = start; !onOutline[halfEdge]; halfEdge = map.Next[halfEdge])
            {
                onOutline[halfEdge] = true;
            }

            rings.Add((start, cell));
        }

        return rings;
    }
}
