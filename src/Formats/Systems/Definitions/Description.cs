namespace ExactVoronoi.Formats.Systems.Definitions;

/// <summary>What EPSG's tables or a text say about a system.</summary>
/// <param name="Name">Such as "WGS 84 / UTM zone 35N".</param>
/// <param name="Definition">Null if the system cannot be converted.</param>
internal sealed record Description(string Name, Definition? Definition)
{
    public int? Code { get; init; }

    /// <summary>Meters to the unit of a projected or local system, even if it cannot be converted.</summary>
    public double? Unit { get; init; } = Definition?.Grid?.Unit;

    /// <summary>Whether EPSG lists the northing before the easting. GIS files have the easting first anyway.</summary>
    public bool ListsNorthingFirst { get; init; }

    /// <summary>The names of the geographic system's parts, if EPSG's tables gave them.</summary>
    public BaseNames? Base { get; init; }
}
