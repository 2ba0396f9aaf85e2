using ExactVoronoi.Flattening;

namespace ExactVoronoi;

/// <summary>
/// A diagram drawn with straight segments in doubles. The polygons of each region are valid together, neighbors share
/// identical segments, and all polygons tile the window. Immutable and thread-safe.
/// </summary>
public sealed class FlatDiagram
{
    private readonly Diagram diagram;
    private readonly Tiling tiling;

    internal FlatDiagram(Diagram diagram, Tiling tiling) => (this.diagram, this.tiling) = (diagram, tiling);

    /// <summary>
    /// The polygons of a region: as a rule one for each face, and none if the region is too thin for doubles.
    /// </summary>
    /// <exception cref="ArgumentException">The region belongs to another diagram.</exception>
    public IReadOnlyList<FlatPolygon> PolygonsOf(Region region) => region == new Region(diagram, region.Index)
        ? tiling.PolygonsOf(region.Index).AsReadOnly()
        : throw new ArgumentException("The region is not one of the diagram that was flattened.", nameof(region));

    /// <inheritdoc cref="Tiling.TryReadSingleRing"/>
    internal bool TryReadSingleRing(Region region, List<Point> ring) => tiling.TryReadSingleRing(region.Index, ring);
}
