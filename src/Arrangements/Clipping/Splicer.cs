using System.Collections;
using System.Runtime.InteropServices;
using ExactVoronoi.Lines;

namespace ExactVoronoi.Clipping;

/// <summary>
/// Lays the edges of one subdivision into another that covers the plane, exactly: the one mechanism behind overlay
/// and clipping. Edges are cut where they cross, and those that coincide become one.
/// </summary>
internal sealed class Splicer
{
    private readonly Subdivision lower;
    private readonly Ruler ruler;
    private readonly Tracing tracing;
    private readonly List<Strand> strands = [];

    private Splicer(Subdivision lower, Ruler ruler, Tracing tracing) =>
        (this.lower, this.ruler, this.tracing) = (lower, ruler, tracing);

    /// <summary>Changes the lower subdivision's edges and vertices, but not its cells, which the caller mends.</summary>
    /// <returns>The pieces of the upper edges, each in one direction.</returns>
    public static List<Strand> Splice(Subdivision lower, Subdivision upper, Ruler ruler, CancellationToken token)
    {
        var splicer = new Splicer(lower, ruler, new Tracing(lower, upper, ruler, token));
        int[] touched = splicer.TouchedEdges();
        List<int> unlinked = splicer.GatherFans(touched);
        int firstNew = lower.HalfEdgeCount;
        splicer.CutEdges(touched);
        foreach ((int from, int to, int source, int cell) in splicer.tracing.Chords)
        {
            int halfEdge = lower.AddEdge(from, to, upper.LineOf(source), cell, cell);
            splicer.strands.Add(new Strand(halfEdge, source, cell, cell));
        }

        unlinked.AddRange(Enumerable.Range(firstNew, lower.HalfEdgeCount - firstNew));
        Fans.Link(lower, CollectionsMarshal.AsSpan(unlinked), ruler, token);
        return splicer.strands;
    }

    /// <summary>The lower edges that are cut or overlapped, in rising order.</summary>
    private int[] TouchedEdges()
    {
        int[] edges = [.. tracing.Cuts.Select(cut => cut.Edge), .. tracing.Overlaps.Keys.Select(key => key.Along >> 1)];
        Array.Sort(edges);
        return [.. edges.Where((edge, i) => i == 0 || edge != edges[i - 1])];
    }

    /// <summary>The half-edges around the vertices that gain or exchange one.</summary>
    private List<int> GatherFans(int[] touched)
    {
        (var seen, List<int> halfEdges) = (new BitArray(lower.VertexCount), []);
        IEnumerable<int> vertices = touched.Select(edge => lower.Origin[(2 * edge) + 1])
            .Concat(tracing.Chords.Select(chord => chord.From))
            .Concat(tracing.Chords.Select(chord => chord.To));
        foreach (int vertex in vertices.Where(vertex => !seen[vertex]))
        {
            seen[vertex] = true;
            lower.GatherFan(vertex, halfEdges);
        }

        return halfEdges;
    }

    private void CutEdges(int[] touched)
    {
        Span<(int Edge, int Vertex, Crossing Point)> cuts = CollectionsMarshal.AsSpan(tracing.Cuts);
        tracing.Cuts.Select(cut => cut.Edge).ToArray().AsSpan().Sort(cuts);
        Comparison<(int Edge, int Vertex, Crossing Point)> along =
            (a, b) => ruler.CompareAlong(lower.LineOf(2 * a.Edge), a.Point, b.Point);
        foreach (int edge in touched)
        {
            int count = 0;
            while (count < cuts.Length && cuts[count].Edge == edge)
            {
                count++;
            }

            cuts[..count].Sort(along);
            Cut(2 * edge, cuts[..count]);
            cuts = cuts[count..];
        }
    }

    /// <summary>The edge keeps its first piece, and the others are new edges.</summary>
    private void Cut(int whole, ReadOnlySpan<(int Edge, int Vertex, Crossing Point)> cuts)
    {
        (int piece, int end) = (whole, lower.Origin[whole ^ 1]);
        foreach ((_, int vertex, _) in cuts)
        {
            lower.Origin[piece ^ 1] = vertex;
            NoteOverlap(piece, whole);
            piece = lower.AddEdge(vertex, end, lower.LineOf(whole), lower.Cell[whole], lower.Cell[whole ^ 1]);
        }

        NoteOverlap(piece, whole);
    }

    private void NoteOverlap(int piece, int whole)
    {
        for (int direction = 0; direction < 2; direction++)
        {
            int halfEdge = piece ^ direction;
            if (tracing.Overlaps.TryGetValue((lower.Origin[halfEdge], whole ^ direction), out int source))
            {
                strands.Add(new Strand(halfEdge, source, lower.Cell[halfEdge], lower.Cell[halfEdge ^ 1]));
            }
        }
    }
}
