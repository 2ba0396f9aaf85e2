using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Shp.Writers;

namespace ExactVoronoi.Formats.Writers;

/// <summary>Streams a layer of polygons into the parts of a Shapefile.</summary>
internal static class ShapefileWriter
{
    /// <exception cref="IOException">A part would be above the format's 2 GB.</exception>
    public static void Write(OutputLayer layer, Func<string, Stream> create, WriteOptions options)
    {
        using (Stream dbf = create(".dbf"))
        {
            DbaseWriter.Write(layer, dbf, options.Warn);
        }

        WriteShapes(layer, create);
        WriteText(".cpg", "UTF-8");
        if (options.PlaneOfDiagram.CoordinateSystem is CoordinateSystem system)
        {
            if (system.Wkt is null)
            {
                options.Warn?.Invoke($"{system.Name} is not built in, so the Shapefile has no .prj file.");
            }
            else
            {
                WriteText(".prj", system.Wkt);
            }
        }

        void WriteText(string extension, string text)
        {
            using Stream stream = create(extension);
            stream.Write(Encoding.UTF8.GetBytes(text));
        }
    }

    private static void WriteShapes(OutputLayer layer, Func<string, Stream> create)
    {
        using Stream shp = create(".shp"), shx = create(".shx");
        try
        {
            using var writer = new ShpPolygonWriter(shp, shx, ShapeType.Polygon);
            foreach ((_, Func<Geometry?> shape) in layer.Rows)
            {
                Geometry[] parts = shape() is Geometry found ? Rings.PartsOf(Rings.AsMulti(found)) : [];
                writer.Write(new MultiPolygon(
                    [.. parts.Select(part => Rings.Directed((Polygon)part, counterclockwise: false))]));
            }
        }
        catch (ShapefileException e)
        {
            throw new IOException($"{e.Message} A GeoPackage has no such limit.", e);
        }
    }
}
