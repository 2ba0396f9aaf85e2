using ExactVoronoi.Straight;
using QuikGraph;

namespace ExactVoronoi;

/// <summary>
/// The dual of the ordinary diagram of the whole plane: triangles of sites whose circles have no site inside. In the
/// graphs a vertex is a site's index, and an edge has the smaller index as its source. A site at the position of an
/// earlier one has no edge. Immutable and thread-safe.
/// </summary>
public sealed class DelaunayTriangulation
{
    private readonly Lazy<Triangle[]> triangles;
    private readonly Lazy<SiteGraph> graph;
    private readonly Lazy<SiteGraph> neighborGraph;

    internal DelaunayTriangulation(PointSet sites, BuildOptions options)
    {
        Sites = sites;
        var meter = new ProgressMeter(options.Progress);
        var positions = new Positions(sites.Units, null, options.CancellationToken);
        var work = new ProgressScope(meter, 1, options.CancellationToken);
        Mesh? mesh = QuaternaryInsertion.Triangulate(positions.Points, work);
        triangles = new(() => mesh is null ? [] : [.. TrianglesOf(mesh, positions.FirstRows)]);
        graph = new(() => new SiteGraph(sites.Count, EdgesOf(mesh, positions, withTied: true)));
        neighborGraph = new(() => new SiteGraph(sites.Count, EdgesOf(mesh, positions, withTied: false)));
        meter.Finish();
    }

    /// <summary>The sites, in input order.</summary>
    public PointSet Sites { get; }

    /// <summary>
    /// The triangles, which tile the convex hull. Collinear sites have none. Where more than three sites lie on an
    /// empty circle, this is one of the ways to divide their polygon, and the same for the same input.
    /// </summary>
    public IReadOnlyList<Triangle> Triangles => triangles.Value.AsReadOnly();

    /// <summary>The sides of the <see cref="Triangles"/>, or the path along collinear sites.</summary>
    public IUndirectedGraph<int, SEquatableEdge<int>> Graph => graph.Value;

    /// <summary>
    /// The pairs of sites whose regions share an edge: <see cref="Graph"/> without the diagonals that divide a polygon
    /// of cocircular sites. It depends on the positions alone.
    /// </summary>
    public IUndirectedGraph<int, SEquatableEdge<int>> NeighborGraph => neighborGraph.Value;

    private static IEnumerable<Triangle> TrianglesOf(Mesh mesh, int[] rows) => Enumerable.Range(0, mesh.HalfEdgeCount)
        .Where(side => mesh.IsReal(side) && mesh.Apex(side) != Mesh.Ghost)
        .Select(side => new Triangle(rows[mesh.Site[side]], rows[mesh.Site[side ^ 1]], rows[mesh.Apex(side)]))
        .Where(triangle => triangle.A < triangle.B && triangle.A < triangle.C);

    private static IEnumerable<(int, int)> EdgesOf(Mesh? mesh, Positions positions, bool withTied)
    {
        int[] rows = positions.FirstRows;
        if (mesh is null)
        {
            int[] path = Positions.FromWestToEast(positions.Points);
            return path.Zip(path.Skip(1), (from, to) => (rows[from], rows[to]));
        }

        return Enumerable.Range(0, mesh.HalfEdgeCount / 2)
            .Where(edge => mesh.IsReal(2 * edge) && (withTied || !mesh.Tied[edge]))
            .Select(edge => (rows[mesh.Site[2 * edge]], rows[mesh.Site[(2 * edge) + 1]]));
    }
}
