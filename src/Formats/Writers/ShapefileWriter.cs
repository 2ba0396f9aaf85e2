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

        using (Stream shp = create(".shp"), shx = create(".shx"))
        {
            ShpWriter.Write(layer, shp, shx);
        }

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
}
