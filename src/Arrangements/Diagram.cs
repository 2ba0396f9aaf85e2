using ExactVoronoi.Arcs;
using ExactVoronoi.Numerics;
using ExactVoronoi.Topology;

namespace ExactVoronoi;

/// <summary>A window divided into regions by the cheapest label. Immutable and thread-safe.</summary>
public sealed class Diagram
{
    internal Diagram(PointSet sites, Window window, Dcel dcel, Embedding embedding, Certificate certificate)
    {
        (Sites, Window, Dcel, Embedding, Certificate) = (sites, window, dcel, embedding, certificate);
        Surveyor = new Surveyor(dcel, embedding, sites.Scale);
    }

    /// <summary>The sites, in input order.</summary>
    public PointSet Sites { get; }

    /// <summary>The area that the diagram divides.</summary>
    public Window Window { get; }

    /// <summary>The spots, usually none, where the topology is not proved.</summary>
    public Certificate Certificate { get; }

    /// <summary>The regions, in lexicographic order of their site indices.</summary>
    public IReadOnlyList<Region> Regions => new HandleList<Region>(Dcel.RegionCount, index => new Region(this, index));

    /// <summary>The faces of all regions, in the regions' order.</summary>
    public IReadOnlyList<Face> Faces => new HandleList<Face>(Dcel.FaceCount, index => new Face(this, index));

    /// <summary>Every edge once, those of the window's outline included.</summary>
    public IReadOnlyList<Edge> Edges => new HandleList<Edge>(Dcel.EdgeCount, index => new Edge(this, 2 * index));

    /// <summary>The vertices, those on the window's outline included.</summary>
    public IReadOnlyList<Vertex> Vertices => new HandleList<Vertex>(Dcel.VertexCount, index => new Vertex(this, index));

    internal Dcel Dcel { get; }

    internal Embedding Embedding { get; }

    internal Surveyor Surveyor { get; }

    /// <summary>The region at a point, exactly. On a boundary, the first of the regions that tie there.</summary>
    /// <exception cref="ArgumentException">The point is outside the window.</exception>
    public Region Locate(Point point) => TryLocate(point, out Region region) ? region : throw OutsideWindow(point);

    /// <inheritdoc cref="Locate(Point)"/>
    public Region Locate(ExactPoint point) => TryLocate(point, out Region region) ? region : throw OutsideWindow(point);

    /// <summary>Finds the region at a point, or returns false if the point is outside the window.</summary>
    public bool TryLocate(Point point, out Region region)
    {
        region = default;
        return double.IsFinite(point.X) && double.IsFinite(point.Y) && TryLocate(new ExactPoint(point), out region);
    }

    /// <inheritdoc cref="TryLocate(Point, out Region)"/>
    public bool TryLocate(ExactPoint point, out Region region)
    {
        RationalPoint world = point.Value;
        bool inside = Window.Contains(world);
        region = inside ? new Region(this, Embedding.Locate(Sites.Scale.ToUnits(world))) : default;
        return inside;
    }

    private static ArgumentException OutsideWindow<T>(T point) =>
        new($"The point {point} is outside the diagram's window.", nameof(point));
}
