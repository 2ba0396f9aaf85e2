namespace ExactVoronoi.Formats.Systems.Definitions;

/// <summary>What well-known text says about a geographic system beyond its numbers.</summary>
internal sealed record BaseNames(string Name, int Code, int DatumCode, string Ellipsoid, string Meridian);
