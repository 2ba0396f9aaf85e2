using ExactVoronoi.Formats.GeoJson;

namespace ExactVoronoi.Formats;

/// <summary>A window read from a file, with its coordinate system. Immutable and thread-safe.</summary>
public sealed class StudyArea
{
    internal StudyArea(Window window, byte[]? crs) => (Window, Crs) = (window, crs);

    /// <summary>The union of the file's polygons.</summary>
    public Window Window { get; }

    /// <summary>The value of the file's "crs" member, as UTF-8 JSON.</summary>
    internal byte[]? Crs { get; }

    /// <summary>
    /// Reads a GeoJSON geometry, Feature or FeatureCollection of polygons, in the sites' coordinates. Polygons that
    /// share edges or overlap are united; a point where two outlines cross is then rounded to doubles.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or a feature is empty or no valid polygon.</exception>
    public static StudyArea Read(string path, ReadOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return new AreaReader(new JsonSource(path, options?.Encoding)).Read();
    }
}
