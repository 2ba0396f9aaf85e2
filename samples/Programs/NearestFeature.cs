using ExactVoronoi;
using ExactVoronoi.Formats;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Samples;

/// <summary>Divides a parcel by its nearest source of water, with NetTopologySuite's geometries in and out.</summary>
public static class NearestFeature
{
    /// <summary>Writes water.geojson, and returns each source with the part of the parcel that it serves.</summary>
    public static IReadOnlyList<(Geometry Source, Geometry Served)> Run(Workspace workspace)
    {
        var reader = new WKTReader();
        Geometry parcel = reader.Read("POLYGON ((0 0, 100 0, 100 60, 50 80, 0 60, 0 0))");
        string[] names = ["wells", "brook", "pond"];
        Geometry[] sources =
        [
            reader.Read("MULTIPOINT ((15 50), (85 10))"),
            reader.Read("LINESTRING (-10 10, 30 20, 45 -5)"),
            reader.Read("POLYGON ((60 40, 80 40, 80 55, 60 55, 60 40))"),
        ];

        Diagram diagram = Voronoi.NearestShape(sources.Select(source => source.ToShape()), parcel.ToWindow());
        GeometryCollection served = diagram.ToPolygons(tolerance: 0.01, parcel.Factory);
        foreach (Region region in diagram.Regions)
        {
            Geometry part = served[region.Index];
            workspace.Print($"The {names[region.Index]}: {region.Area:F1} m², a {part.GeometryType}");
        }

        using Stream layer = workspace.Create("water.geojson");
        DiagramWriter.WriteGeoJson(diagram, layer, new WriteOptions { Ids = names });
        return [.. sources.Zip(served.Geometries)];
    }
}
