namespace ExactVoronoi.Formats.Sources;

/// <summary>What a file is read for, which picks among its layers and columns.</summary>
internal enum Content
{
    Points,
    Polygons,
}
