using ExactVoronoi.Space;

namespace ExactVoronoi.Formats;

/// <summary>
/// Writes cells in space, one at a time, with numbers that read back exactly. Streams stay open. Of the options, only
/// the ids and the cancellation apply.
/// </summary>
public static class Diagram3Writer
{
    /// <summary>Writes a JSON object whose "cells" has a line for each site.</summary>
    /// <exception cref="ArgumentException">The ids are not one for each site.</exception>
    public static void WriteJson(Diagram3 diagram, Stream output, WriteOptions? options = null)
    {
        string[] names = Names(diagram, options, JsonText.Quote);
        using StreamWriter text = Open(output);
        (Point3 min, Point3 max) = (diagram.Window.Min, diagram.Window.Max);
        IEnumerable<string> axes = "xyz".Where((_, i) => diagram.Window.Periodic.HasFlag((PeriodicAxes)(1 << i)))
            .Select(axis => $"\"{axis}\"");
        text.Write($"{{\"window\":[{Join(',', min)},{Join(',', max)}],\"periodic\":{List(axes)},\"cells\":[");
        foreach (Cell3 cell in diagram.Cells)
        {
            options?.CancellationToken.ThrowIfCancellationRequested();
            Surface surface = cell.Trace();
            text.Write(cell.Site == 0 ? "\n" : ",\n");
            text.Write($"{{\"site\":{names[cell.Site]},\"volume\":{JsonText.Number(cell.Volume)},");
            text.Write($"\"neighbors\":{List(cell.Neighbors.Select(site => names[site]))},");
            text.Write($"\"position\":{Triple(cell.Position)},");
            text.Write($"\"centroid\":{(cell.Centroid is Point3 centroid ? Triple(centroid) : "null")},");
            text.Write($"\"vertices\":{List(surface.Vertices.Select(Triple))},");
            text.Write($"\"faces\":{List(surface.Faces.Select(Face))}}}");
        }

        text.Write("\n]}\n");

        string Face(Face3 face) =>
            $"{{\"neighbor\":{(face.Neighbor is int site ? names[site] : "null")},"
            + FormattableString.Invariant($"\"shift\":[{face.Shift.X},{face.Shift.Y},{face.Shift.Z}],")
            + $"\"corners\":[{string.Join(',', face.Corners)}]}}";
    }

    /// <summary>
    /// Writes a Wavefront OBJ file with a closed object for each cell that is not empty. An object's name is its id, in
    /// which all but letters, digits, '-', '.', '_' and '~' is percent-encoded.
    /// </summary>
    /// <exception cref="ArgumentException">The ids are not one for each site.</exception>
    public static void WriteObj(Diagram3 diagram, Stream output, WriteOptions? options = null)
    {
        string[] names = Names(diagram, options, id => string.Concat(id.EnumerateRunes()
            .Select(rune => Rune.IsLetterOrDigit(rune) ? rune.ToString() : Uri.EscapeDataString(rune.ToString()))));
        using StreamWriter text = Open(output);
        long first = 1;
        foreach (Cell3 cell in diagram.Cells.Where(cell => !cell.IsEmpty))
        {
            options?.CancellationToken.ThrowIfCancellationRequested();
            Surface surface = cell.Trace();
            text.Write($"o {names[cell.Site]}\n");
            foreach (Point3 vertex in surface.Vertices)
            {
                text.Write($"v {Join(' ', vertex)}\n");
            }

            foreach (Face3 face in surface.Faces)
            {
                text.Write($"f {string.Join(' ', face.Corners.Select(corner => first + corner))}\n");
            }

            first += surface.Vertices.Count;
        }
    }

    /// <summary>Writes the counts and "build_seconds" as a JSON object, as <see cref="DiagramStats"/> does.</summary>
    public static void WriteStats(Diagram3 diagram, Stream output, TimeSpan buildTime)
    {
        ArgumentNullException.ThrowIfNull(diagram);
        using StreamWriter text = Open(output);
        text.Write(FormattableString.Invariant($$"""
            {
              "sites": {{diagram.Sites.Count}},
              "regions": {{diagram.Cells.Count(cell => !cell.IsEmpty)}},
              "faces": {{diagram.FaceCount}},
              "edges": {{diagram.EdgeCount}},
              "vertices": {{diagram.VertexCount}},
              "unresolved": 0,
              "build_seconds": {{buildTime.TotalSeconds:0.0######}}
            }

            """));
    }

    private static StreamWriter Open(Stream output)
    {
        ArgumentNullException.ThrowIfNull(output);
        return new StreamWriter(output, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
    }

    private static string[] Names(Diagram3 diagram, WriteOptions? options, Func<string, string> escape)
    {
        ArgumentNullException.ThrowIfNull(diagram);
        int count = diagram.Sites.Count;
        return [.. Enumerable.Range(0, count).Select(WriteOptions.ForSites(count, options).IdOf).Select(escape)];
    }

    private static string List(IEnumerable<string> items) => $"[{string.Join(',', items)}]";

    private static string Triple(Point3 point) => $"[{Join(',', point)}]";

    private static string Join(char separator, Point3 point) =>
        string.Join(separator, DoubleText.Of(point.X), DoubleText.Of(point.Y), DoubleText.Of(point.Z));
}
