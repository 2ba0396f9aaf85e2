using System.Diagnostics.CodeAnalysis;
using ExactVoronoi.Formats.Input;
using ExactVoronoi.Formats.Readers;

namespace ExactVoronoi.Formats;

/// <summary>A window read from a file, with its coordinate system. Immutable and thread-safe.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads take a path or a stream in the same place.")]
public sealed class StudyArea
{
    internal StudyArea(Window window, MapPlane plane) => (Window, Plane) = (window, plane);

    /// <summary>The union of the file's polygons, in the <see cref="Plane"/>.</summary>
    public Window Window { get; }

    /// <summary>The plane that the window is in.</summary>
    public MapPlane Plane { get; }

    /// <summary>The file, and the system that it was read in.</summary>
    internal (string Path, CoordinateSystem? System) Source { get; init; }

    /// <summary>
    /// Reads the polygons of a GeoJSON file, Shapefile, GeoPackage, WKT file or table with WKT, into a plane of their
    /// own. Polygons that overlap are united; a point where two outlines cross is then rounded to doubles. An empty
    /// feature is skipped and a slightly invalid one repaired, with a warning.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or a feature is no polygon.</exception>
    public static StudyArea Read(string path, ReadOptions? options = null) => Read(new InputFile(path), options);

    /// <summary>
    /// Reads the same from the rest of a stream, which stays open. Its content tells the format. No file beside it is
    /// read, so a Shapefile must come as a ZIP archive.
    /// </summary>
    /// <exception cref="InputException">The content cannot be read, or a feature is no polygon.</exception>
    public static StudyArea Read(Stream input, ReadOptions? options = null) =>
        Read(new InputFile(input, options), options);

    /// <summary>Reads a file's polygons, converted into the plane of some sites.</summary>
    /// <exception cref="InputException">The file cannot be read or converted, or a feature is no polygon.</exception>
    public static StudyArea ReadInto(MapPlane plane, string path, ReadOptions? options = null) =>
        Read(path, ReadOptions.Into(plane, options));

    /// <summary>Reads a stream's polygons, converted into the plane of some sites.</summary>
    /// <exception cref="InputException">It cannot be read or converted, or a feature is no polygon.</exception>
    public static StudyArea ReadInto(MapPlane plane, Stream input, ReadOptions? options = null) =>
        Read(input, ReadOptions.Into(plane, options));

    private static StudyArea Read(InputFile file, ReadOptions? options)
    {
        options ??= new ReadOptions();
        return new AreaReader(LayerFile.Read(file, Content.Polygons, options), options).Read();
    }
}
