using ExactVoronoi.Lines;
using ExactVoronoi.Numerics;
using QuikGraph;
using QuikGraph.Algorithms;

namespace ExactVoronoi.Clipping;

/// <summary>
/// Groups the rings of one clipped cell into faces. Each hole is joined to the ring directly west of it, and the
/// connected components are the faces (de Berg et al., Computational Geometry, section 2.3).
/// </summary>
internal sealed class Nesting(Subdivision map, Ruler ruler, List<int> starts)
{
    private readonly List<int>[] rings = [.. starts.Select(start => RingFrom(map, start))];

    /// <summary>For each face, a half-edge of its outer ring and then one of each hole.</summary>
    public List<int>[] Faces()
    {
        int?[] holeCorner = Array.ConvertAll(rings, WestCornerOfHole);
        int[] all = [.. Enumerable.Range(0, rings.Length).OrderBy(ring => holeCorner[ring] is not null)];
        int outerCount = holeCorner.Count(corner => corner is null);
        var joins = new UndirectedGraph<int, SEdge<int>>();
        joins.AddVertexRange(all);
        Step[] steps = outerCount > 1 && outerCount < all.Length ? [.. all.SelectMany(StepsOf)] : [];
        foreach (int hole in all[outerCount..])
        {
            joins.AddEdge(new SEdge<int>(hole, outerCount == 1 ? all[0] : RingWestOf(holeCorner[hole]!.Value, steps)));
        }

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
    /// A hole's westernmost corner, or null for an outer ring. The cell is convex, so a ring that touches its boundary
    /// is an outer one, and a hole has only whole walls. A ring may pass that corner more than once.
    /// </summary>
    private int? WestCornerOfHole(List<int> ring)
    {
        if (!ring.TrueForAll(halfEdge => map.LineOf(halfEdge).IsWall))
        {
            return null;
        }

        int west = ring.Select(halfEdge => ~map.Sides[halfEdge])
            .MinBy(corner => (ruler.Corners[corner].X, ruler.Corners[corner].Y));
        bool reflex = ring.Exists(halfEdge => ~map.LineOf(halfEdge).To == west
            && ruler.Turn(map.LineOf(halfEdge), map.LineOf(map.Next[halfEdge])) < 0);
        return reflex ? west : null;
    }

    private IEnumerable<Step> StepsOf(int ring) => rings[ring].Select(halfEdge =>
    {
        Crossing from = map.PointOf(map.Origin[halfEdge], ruler), to = map.PointOf(map.Origin[halfEdge ^ 1], ruler);
        return new Step(ring, map.LineOf(halfEdge), from, to, ruler.Height(from), ruler.Height(to));
    });

    /// <summary>
    /// The ring that a ray meets first, if it runs west from just above a corner. It heads south there.
    /// </summary>
    private int RingWestOf(int corner, Step[] steps)
    {
        (LineKey level, Crossing start) = (LineKey.Level(corner), Crossing.AtCorner(corner));
        Interval height = ruler.Height(start);
        (double low, double high) = (height.Low, height.High);
        Step? nearest = null;
        foreach (ref readonly Step step in steps.AsSpan())
        {
            bool misses = step.FromHeight.High < low || step.ToHeight.Low > high;
            if (!misses && ruler.Side(step.From, level) > 0 && ruler.Side(step.To, level) <= 0
                && ruler.Side(start, step.Line) > 0
                && (nearest is null || IsFurtherEast(step.Line, nearest.Value.Line, level)))
            {
                nearest = step;
            }
        }

        return nearest!.Value.Ring;
    }

    /// <summary>Compares two southward lines just above a level.</summary>
    private bool IsFurtherEast(LineKey line, LineKey other, LineKey level) =>
        ruler.Side(new Crossing(line, level), other) is not 0 and var side ? side > 0 : ruler.Turn(line, other) > 0;

    private readonly record struct Step(
        int Ring, LineKey Line, Crossing From, Crossing To, Interval FromHeight, Interval ToHeight);
}
