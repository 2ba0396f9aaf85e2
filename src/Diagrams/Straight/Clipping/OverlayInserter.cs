using System.Collections;

namespace ExactVoronoi.Straight;

/// <summary>
/// Inserts the edges of an upper subdivision into a lower one that covers the plane, exactly. Both overlay and clipping
/// use this. Edges are split where they cross, and coincident ones become one.
/// </summary>
internal sealed class OverlayInserter(Subdivision lower, LinePredicates predicates, OverlayZone zone)
{
    private readonly List<OverlaySegment> segments = new(zone.Chords.Count + zone.Overlaps.Count);

    // The half-edges that leave a vertex that is new or gains an edge. They must be sorted around it again.
    private readonly List<int> unlinked = [];
    private readonly BitArray gathered = new(lower.VertexCount);

    // For each overlap along an edge that was split: the piece of that edge which it runs along.
    private readonly Dictionary<(int From, int Along), int> pieces = [];

    /// <summary>Changes the lower subdivision's edges and vertices. The caller must update its cells.</summary>
    /// <returns>The pieces of the upper edges, each in one direction.</returns>
    public static List<OverlaySegment> Insert(
        Subdivision lower, Subdivision upper, LinePredicates predicates, CancellationToken token)
    {
        var inserter = new OverlayInserter(lower, predicates, new OverlayZone(lower, upper, predicates, token));
        inserter.CutEdges();
        inserter.AddChords(upper);
        AngularLinker.Link(lower, CollectionsMarshal.AsSpan(inserter.unlinked), predicates, token);
        return inserter.segments;
    }

    private void CutEdges()
    {
        lower.Reserve(zone.Cuts.Count + zone.Chords.Count);
        Span<Cut> cuts = CollectionsMarshal.AsSpan(zone.Cuts);
        zone.Cuts.Select(cut => cut.Edge).ToArray().AsSpan().Sort(cuts);
        (List<int> fans, List<(int, int)> fanEnds) = GatherTargetFans(cuts);
        Comparison<Cut> along = (a, b) => predicates.CompareAlong(lower.LineOf(2 * a.Edge), a.Point, b.Point);
        for (int start = 0, end = 0; start < cuts.Length; start = end)
        {
            while (end < cuts.Length && cuts[end].Edge == cuts[start].Edge)
            {
                end++;
            }

            cuts[start..end].Sort(along);
            Divide(2 * cuts[start].Edge, cuts[start..end]);
        }

        RelinkTargets(CollectionsMarshal.AsSpan(fans), fanEnds);
        foreach (((int from, int halfEdge), int source) in zone.Overlaps)
        {
            int piece = pieces.GetValueOrDefault((from, halfEdge), halfEdge);
            segments.Add(new OverlaySegment(piece, source, lower.Cell[piece], lower.Cell[piece ^ 1]));
        }
    }

    /// <summary>The concatenated fans of the target vertices of the split edges, and where each fan ends.</summary>
    private (List<int> Fans, List<(int Vertex, int End)> Ends) GatherTargetFans(ReadOnlySpan<Cut> cuts)
    {
        List<int> fans = [];
        List<(int, int)> ends = [];
        var seen = new BitArray(lower.VertexCount);
        foreach (Cut cut in cuts)
        {
            if (lower.Origin[(2 * cut.Edge) + 1] is var vertex && !seen[vertex])
            {
                seen[vertex] = true;
                lower.GatherFan(vertex, fans);
                ends.Add((vertex, fans.Count));
            }
        }

        return (fans, ends);
    }

    /// <summary>
    /// Splits an edge at sorted points. It becomes its own first piece, and the other pieces are new edges.
    /// </summary>
    private void Divide(int whole, ReadOnlySpan<Cut> cuts)
    {
        (int piece, int end) = (whole, lower.Origin[whole ^ 1]);
        foreach (Cut cut in cuts)
        {
            int back = piece ^ 1;
            lower.Origin[back] = cut.Vertex;
            gathered[cut.Vertex] = true;
            piece = lower.AddEdge(cut.Vertex, end, lower.LineOf(whole), lower.Cell[whole], lower.Cell[whole ^ 1]);
            RecordOverlap(whole ^ 1, back);
            RecordOverlap(whole, piece);
            unlinked.AddRange((ReadOnlySpan<int>)[back, piece]);
        }

        RecordOverlap(whole ^ 1, piece ^ 1);

        // The first new vertex is not linked yet, so its entry is free to tell RelinkTargets which half-edge now leaves
        // the edge's target.
        lower.Leaving[cuts[0].Vertex] = piece ^ 1;
    }

    private void RecordOverlap(int whole, int piece)
    {
        if (zone.Overlaps.ContainsKey((lower.Origin[piece], whole)))
        {
            pieces.Add((lower.Origin[piece], whole), piece);
        }
    }

    /// <summary>
    /// At the target of a split edge, replaces the edge by its last piece. The angular order stays the same.
    /// </summary>
    private void RelinkTargets(Span<int> fans, List<(int Vertex, int End)> ends)
    {
        int start = 0;
        foreach ((int vertex, int end) in ends)
        {
            foreach (ref int halfEdge in fans[start..end])
            {
                halfEdge = lower.Origin[halfEdge] == vertex ? halfEdge : lower.Leaving[lower.Origin[halfEdge]];
            }

            AngularLinker.LinkClockwise(lower, fans[start..end]);
            start = end;
        }
    }

    private void AddChords(Subdivision upper)
    {
        foreach ((int from, int to, int source, int cell) in zone.Chords)
        {
            Unlink(from);
            Unlink(to);
            int halfEdge = lower.AddEdge(from, to, upper.LineOf(source), cell, cell);
            unlinked.AddRange((ReadOnlySpan<int>)[halfEdge, halfEdge ^ 1]);
            segments.Add(new OverlaySegment(halfEdge, source, cell, cell));
        }
    }

    private void Unlink(int vertex)
    {
        if (!gathered[vertex])
        {
            gathered[vertex] = true;
            lower.GatherFan(vertex, unlinked);
        }
    }
}
