using QuikGraph;
using QuikGraph.Algorithms;

namespace ExactVoronoi.Straight;

/// <summary>
/// Groups the rings of one clipped cell into faces. Each hole is joined to the ring directly west of it, and the
/// connected components are the faces (de Berg et al., Computational Geometry, section 2.3).
/// </summary>
internal sealed class RingNesting(Subdivision map, LinePredicates predicates, List<int> starts)
{
    private readonly List<int>[] rings = [.. starts.Select(start => RingFrom(map, start))];

    /// <summary>For each face, a half-edge of its outer ring and then one of each hole.</summary>
    public List<int>[] Faces()
    {
        int?[] holeCorner = Array.ConvertAll(rings, WestCornerOfHole);
        int[] all = [.. Enumerable.Range(0, rings.Length).OrderBy(ring => holeCorner[ring] is not null)];
        int[] holes = [.. all.Where(ring => holeCorner[ring] is not null)];
        var joins = new UndirectedGraph<int, SEdge<int>>();
        joins.AddVertexRange(all);
        joins.AddEdgeRange(holes.Length == 0 || holes.Length == all.Length - 1
            ? holes.Select(hole => new SEdge<int>(hole, all[0]))
            : JoinWestwards(holes.Select(hole => (hole, holeCorner[hole]!.Value))));
        Dictionary<int, int> face = [];
        joins.ConnectedComponents(face);
        return [.. all.GroupBy(ring => face[ring], ring => starts[ring]).Select(group => group.ToList())];
    }

    private static List<int> RingFrom(Subdivision map, int start)
    {
        List<int> ring = [];
        map.GatherRing(start, ring);
        return ring;
    }

    /// <summary>
    /// A hole's westernmost corner, or null for an outer ring. The cell is convex, so a ring that touches the cell's
    /// boundary is an outer ring, and a hole consists of whole walls. Such a ring is a hole if it turns right at its
    /// westernmost corner, which it may pass more than once.
    /// </summary>
    private int? WestCornerOfHole(List<int> ring)
    {
        if (!ring.TrueForAll(halfEdge => map.LineOf(halfEdge).IsWall))
        {
            return null;
        }

        int west = ring.Select(halfEdge => ~map.Sides[halfEdge])
            .MinBy(corner => (predicates.Corners[corner].X, predicates.Corners[corner].Y));
        bool reflex = ring.Exists(halfEdge => ~map.LineOf(halfEdge).To == west
            && predicates.Turn(map.LineOf(halfEdge), map.LineOf(map.Next[halfEdge])) < 0);
        return reflex ? west : null;
    }

    /// <summary>
    /// Sweeps from south to north, so that each hole is tested only against the half-edges at its height.
    /// </summary>
    private IEnumerable<SEdge<int>> JoinWestwards(IEnumerable<(int Ring, int Corner)> holes)
    {
        Queue<RingEdge> ahead = new(Enumerable.Range(0, rings.Length).SelectMany(EdgesOf).OrderBy(edge => edge.Bottom));
        List<RingEdge> active = [];
        foreach ((int hole, int corner) in holes.OrderBy(hole => predicates.Corners[hole.Corner].Y))
        {
            (double low, double high) = predicates.Height(SymbolicPoint.AtCorner(corner));
            while (ahead.TryPeek(out RingEdge? edge) && edge.Bottom <= high)
            {
                active.Add(ahead.Dequeue());
            }

            active.RemoveAll(edge => edge.Top < low);
            yield return new SEdge<int>(hole, RingWestOf(corner, active));
        }
    }

    private IEnumerable<RingEdge> EdgesOf(int ring) => rings[ring].Select(halfEdge =>
    {
        SymbolicPoint from = map.PointOf(map.Origin[halfEdge], predicates);
        SymbolicPoint to = map.PointOf(map.Origin[halfEdge ^ 1], predicates);
        return new RingEdge(
            ring, map.LineOf(halfEdge), from, to, predicates.Height(from).High, predicates.Height(to).Low);
    });

    /// <summary>
    /// The ring that a westward ray from just above a corner hits first. The half-edge that is hit heads south.
    /// </summary>
    private int RingWestOf(int corner, List<RingEdge> edges)
    {
        (LineKey horizontal, SymbolicPoint start) = (LineKey.Horizontal(corner), SymbolicPoint.AtCorner(corner));
        return edges
            .Where(edge => predicates.Side(start, edge.Line) > 0)
            .Where(edge => predicates.Side(edge.From, horizontal) > 0 && predicates.Side(edge.To, horizontal) <= 0)
            .Aggregate((nearest, edge) => IsFurtherEast(edge.Line, nearest.Line, horizontal) ? edge : nearest)
            .Ring;
    }

    /// <summary>Whether one southward line is east of another, just above a horizontal line.</summary>
    private bool IsFurtherEast(LineKey line, LineKey other, LineKey horizontal) =>
        predicates.Side(new SymbolicPoint(line, horizontal), other) is not 0 and var side
            ? side > 0
            : predicates.Turn(line, other) > 0;

    /// <summary>A half-edge of a ring. If it heads south, it stays between the top and the bottom.</summary>
    private sealed record RingEdge(
        int Ring, LineKey Line, SymbolicPoint From, SymbolicPoint To, double Top, double Bottom);
}
