using System.Collections;
using System.Runtime.InteropServices;

namespace ExactVoronoi.Straight;

/// <summary>
/// Lays the edges of one subdivision into another that covers the plane, exactly: the one mechanism behind overlay
/// and clipping. Edges are cut where they cross, and those that coincide become one.
/// </summary>
internal sealed class OverlayInserter(Subdivision lower, LinePredicates predicates, OverlayZone tracing)
{
    private readonly List<OverlaySegment> strands = new(tracing.Chords.Count + tracing.Overlaps.Count);

    // The half-edges whose origins are new or gain an edge, and so have to be sorted around them.
    private readonly List<int> unlinked = [];
    private readonly BitArray gathered = new(lower.VertexCount);

    // For the overlaps along edges that were cut: the piece that carries each.
    private readonly Dictionary<(int From, int Along), int> pieces = [];

    /// <summary>
    /// Changes the lower subdivision's edges and vertices, but not its cells, which the caller mends.
    /// </summary>
    /// <returns>The pieces of the upper edges, each in one direction.</returns>
    public static List<OverlaySegment> Splice(
        Subdivision lower, Subdivision upper, LinePredicates predicates, CancellationToken token)
    {
        var splicer = new OverlayInserter(lower, predicates, new OverlayZone(lower, upper, predicates, token));
        splicer.CutEdges();
        splicer.AddChords(upper);
        AngularLinker.Link(lower, CollectionsMarshal.AsSpan(splicer.unlinked), predicates, token);
        return splicer.strands;
    }

    private void CutEdges()
    {
        lower.Reserve(tracing.Cuts.Count + tracing.Chords.Count);
        Span<Cut> cuts = CollectionsMarshal.AsSpan(tracing.Cuts);
        tracing.Cuts.Select(cut => cut.Edge).ToArray().AsSpan().Sort(cuts);
        (List<int> fans, List<(int, int)> fanEnds) = GatherFarEnds(cuts);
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

        MendFarEnds(CollectionsMarshal.AsSpan(fans), fanEnds);
        foreach (((int from, int halfEdge), int source) in tracing.Overlaps)
        {
            int piece = pieces.GetValueOrDefault((from, halfEdge), halfEdge);
            strands.Add(new OverlaySegment(piece, source, lower.Cell[piece], lower.Cell[piece ^ 1]));
        }
    }

    /// <summary>The fans, one after the other, of the vertices where cut edges end.</summary>
    private (List<int> Fans, List<(int Vertex, int End)> Ends) GatherFarEnds(ReadOnlySpan<Cut> cuts)
    {
        (List<int> fans, List<(int, int)> ends, var seen) = ([], [], new BitArray(lower.VertexCount));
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

    /// <summary>The edge keeps its first piece, and the others are new edges.</summary>
    private void Divide(int whole, ReadOnlySpan<Cut> cuts)
    {
        (int piece, int end) = (whole, lower.Origin[whole ^ 1]);
        foreach (Cut cut in cuts)
        {
            int back = piece ^ 1;
            (lower.Origin[back], gathered[cut.Vertex]) = (cut.Vertex, true);
            piece = lower.AddEdge(cut.Vertex, end, lower.LineOf(whole), lower.Cell[whole], lower.Cell[whole ^ 1]);
            Rename(whole ^ 1, back);
            Rename(whole, piece);
            unlinked.AddRange((ReadOnlySpan<int>)[back, piece]);
        }

        Rename(whole ^ 1, piece ^ 1);

        // Until the first cut is linked, it tells the far end which half-edge took the place of the one it lost.
        lower.Leaving[cuts[0].Vertex] = piece ^ 1;
    }

    private void Rename(int whole, int piece)
    {
        if (tracing.Overlaps.ContainsKey((lower.Origin[piece], whole)))
        {
            pieces.Add((lower.Origin[piece], whole), piece);
        }
    }

    /// <summary>The last piece of a cut edge takes its place at the far end, where the order stays as it was.</summary>
    private void MendFarEnds(Span<int> fans, List<(int Vertex, int End)> ends)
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
        foreach ((int from, int to, int source, int cell) in tracing.Chords)
        {
            Unlink(from);
            Unlink(to);
            int halfEdge = lower.AddEdge(from, to, upper.LineOf(source), cell, cell);
            unlinked.AddRange((ReadOnlySpan<int>)[halfEdge, halfEdge ^ 1]);
            strands.Add(new OverlaySegment(halfEdge, source, cell, cell));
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
