using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ExactVoronoi.Arcs;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Envelopes;

/// <summary>Collects the pieces of the diagram that one job finds.</summary>
/// <param name="crossingIds">
/// The number of crossing ids given out in the build. Ids only join pieces, and reach no output.
/// </param>
internal sealed class Sketcher(StrongBox<int> crossingIds)
{
    private const int IdBatch = 256;

    private readonly Dictionary<long, int> routeIndex = [];
    private int nextId;
    private int lastId;
    private int ports;

    public List<Route> Routes { get; } = [];

    public List<Piece> Pieces { get; } = [];

    public List<GuidePiece> Guides { get; } = [];

    public List<VertexRecord> Vertices { get; } = [];

    /// <summary>By vertex: its first port. A vertex's ports are consecutive and counterclockwise.</summary>
    public List<int> FirstPorts { get; } = [];

    public int PortCount => ports;

    /// <summary>Pairs of banks that lie in one face.</summary>
    public List<(int, int)> Links { get; } = [];

    public List<(DyadicPoint Center, double Size)> Spots { get; } = [];

    /// <summary>Makes room for what so many sites usually give.</summary>
    public void Expect(int sites)
    {
        (Vertices.Capacity, FirstPorts.Capacity) = (3 * sites, 3 * sites);
        Pieces.Capacity = 8 * sites;
        Guides.Capacity = 4 * sites;
        Links.EnsureCapacity(5 * sites);
    }

    public int NextCrossingId()
    {
        if (nextId == lastId)
        {
            lastId = Interlocked.Add(ref crossingIds.Value, IdBatch);
            nextId = lastId - IdBatch;
        }

        return nextId++;
    }

    /// <summary>The one object that the sketch keeps for each of some winners.</summary>
    public Route[] Intern(List<Route> winners)
    {
        var kept = new Route[winners.Count];
        for (int i = 0; i < kept.Length; i++)
        {
            kept[i] = Routes[IndexOf(winners[i])];
        }

        return kept;
    }

    public void LinkBanks(int bank, int earlier) => Links.Add((bank, earlier));

    public void AddSpot(DyadicPoint center, double size) => Spots.Add((center, size));

    /// <summary>Starts a vertex. Its spokes follow, counterclockwise.</summary>
    public void AddVertex(in VertexRecord vertex)
    {
        Route? Kept(Route? route) => route is null ? null : Routes[IndexOf(route)];
        Vertices.Add(vertex with { A = Kept(vertex.A), B = Kept(vertex.B), C = Kept(vertex.C), D = Kept(vertex.D) });
        FirstPorts.Add(ports);
    }

    /// <summary>The next port of the last vertex, as a <see cref="Piece"/> names it.</summary>
    public int NextPort() => ~ports++;

    /// <summary>Adds a piece, whose guides are all from the given one on.</summary>
    public void AddPiece(int from, int to, Route left, Route? right, int wall, int firstGuide) =>
        Pieces.Add(new Piece(from, to, IndexOf(left), right is null ? -1
            : IndexOf(right), wall, firstGuide, Guides.Count - firstGuide));

    public void AddSpoke(in Mark mark, Frame frame, in Box box, GuideShape shape)
    {
        int port = NextPort();
        Add(mark.Enters ? mark.Crossing.Id : port, mark.Enters ? port : mark.Crossing.Id, mark, mark.Enters ? null
            : mark.Crossing, frame, box, shape);
    }

    public void AddArc(in Mark entry, in Mark exit, Cell cell, GuideShape shape) =>
        Add(entry.Crossing.Id, exit.Crossing.Id, entry, exit.Crossing, cell.Chart.Frame, cell.Box, shape);

    public Checkpoint Save() => new(Pieces.Count, Guides.Count, Vertices.Count, ports, Links.Count, Spots.Count);

    /// <summary>Forgets what was added since a checkpoint.</summary>
    public void Restore(Checkpoint saved)
    {
        CollectionsMarshal.SetCount(Pieces, saved.Pieces);
        CollectionsMarshal.SetCount(Guides, saved.Guides);
        CollectionsMarshal.SetCount(Vertices, saved.Vertices);
        CollectionsMarshal.SetCount(FirstPorts, saved.Vertices);
        CollectionsMarshal.SetCount(Links, saved.Links);
        CollectionsMarshal.SetCount(Spots, saved.Spots);
        ports = saved.Ports;
    }

    private void Add(int from, int to, in Mark mark, Crossing? exit, Frame frame, in Box box, GuideShape shape)
    {
        int firstGuide = Guides.Count;
        if (!mark.IsWall && !FocalTerms.Of(mark.Left, mark.Right!).IsHyperbolic)
        {
            Guides.Add(new GuidePiece(frame, box, shape, exit?.Frame, exit?.Span ?? default));
        }

        AddPiece(from, to, mark.Left, mark.Right, mark.Crossing.Wall, firstGuide);
    }

    private int IndexOf(Route route)
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(routeIndex, route.Ends, out bool known);
        if (!known)
        {
            index = Routes.Count;
            Routes.Add(route);
        }

        return index;
    }

    public readonly record struct Checkpoint(int Pieces, int Guides, int Vertices, int Ports, int Links, int Spots);
}
