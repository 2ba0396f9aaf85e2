namespace ExactVoronoi.Formats.Output;

/// <summary>Features that every GIS format can write.</summary>
/// <param name="Name">The layer's name.</param>
/// <param name="GeometryType">As a GeoPackage names it.</param>
/// <param name="Fields">No two names are equal in any letter case.</param>
/// <param name="Rows">The features, made as they are asked for. Each pass over them draws its shapes anew.</param>
internal sealed record OutputLayer(
    string Name,
    string GeometryType,
    (string Name, FieldKind Kind)[] Fields,
    IEnumerable<(string?[] Cells, Func<Geometry?> Shape)> Rows);
