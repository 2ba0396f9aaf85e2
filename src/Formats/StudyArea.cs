using ExactVoronoi.Formats.Input;

namespace ExactVoronoi.Formats;

/// <summary>A window read from a file, with its coordinate system. Immutable and thread-safe.</summary>
public sealed class StudyArea
{
    internal StudyArea(Window window, MapPlane plane) => (Window, Plane) = (window, plane);

    /// <summary>The union of the file's polygons, in the <see cref="Plane"/>.</summary>
    public Window Window { get; }

    /// <summary>The plane that the window is in.</summary>
    public MapPlane Plane { get; }

    /// <summary>
    /// Reads the polygons of a GeoJSON file, Shapefile, GeoPackage, WKT file or table with WKT, into a plane of their
    /// own. Polygons that overlap are united; a point where two outlines cross is then rounded to doubles. An empty
    /// feature is skipped and a slightly invalid one repaired, with a warning.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or a feature is no polygon.</exception>
    public static StudyArea Read(string path, ReadOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        options ??= new ReadOptions();
        return new AreaReader(LayerFile.Read(path, Content.Polygons, options), options).Read();
    }

    /// <summary>The same, converted into the plane of some sites.</summary>
    /// <exception cref="InputException">The file cannot be read or converted, or a feature is no polygon.</exception>
    public static StudyArea ReadInto(MapPlane plane, string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(plane);
        return Read(path, (options ?? new ReadOptions()) with { Plane = plane });
    }
}
