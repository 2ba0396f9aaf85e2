namespace ExactVoronoi.Formats.Writers.Dxf;

/// <summary>The sections around the entities: the least that an AutoCAD 2007 drawing must have.</summary>
internal sealed class DrawingSections(TagWriter tags)
{
    public const string ModelSpace = "20";
    public const string Application = "EXACTVORONOI";

    // The handles of the fixed objects. The tables have 1 to 9.
    private const string PaperSpace = "21", Root = "C", Groups = "D", PlotStyles = "E", PlotStyle = "F";

    private int tables;

    /// <summary>Everything up to the first entity.</summary>
    public void Open(Box extent, string? units, IEnumerable<(string Name, int Color)> layers)
    {
        tags.Write(
            (0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1021"), (9, "$DWGCODEPAGE"), (3, "ANSI_1252"));
        tags.Write((9, "$HANDSEED"), (5, TagWriter.HandleSeed), (9, "$INSUNITS"), (70, UnitCode(units)));
        tags.Write((9, "$PDMODE"), (70, 34), (9, "$PDSIZE"), (40, -1), (9, "$EXTMIN"));
        tags.Write(10, new Point(extent.MinX, extent.MinY));
        tags.Write((9, "$EXTMAX"));
        tags.Write(10, new Point(extent.MaxX, extent.MaxY));
        Next("CLASSES");
        Next("TABLES");
        WriteTables(extent, layers);
        Next("BLOCKS");
        WriteBlock("*Model_Space", ModelSpace);
        WriteBlock("*Paper_Space", PaperSpace);
        Next("ENTITIES");
    }

    /// <summary>Everything after the last entity.</summary>
    public void Close()
    {
        Next("OBJECTS");
        tags.Start("DICTIONARY", "0", Root);
        tags.Write((100, "AcDbDictionary"), (281, 1));
        tags.Write((3, "ACAD_GROUP"), (350, Groups), (3, "ACAD_PLOTSTYLENAME"), (350, PlotStyles));
        tags.Start("DICTIONARY", Root, Groups);
        tags.Write((100, "AcDbDictionary"), (281, 1));
        tags.Start("ACDBDICTIONARYWDFLT", Root, PlotStyles);
        tags.Write((100, "AcDbDictionary"), (281, 1), (3, "Normal"), (350, PlotStyle));
        tags.Write((100, "AcDbDictionaryWithDefault"), (340, PlotStyle));
        tags.Start("ACDBPLACEHOLDER", PlotStyles, PlotStyle);
        tags.Write((0, "ENDSEC"), (0, "EOF"));
    }

    private static int UnitCode(string? units) =>
        units switch { "in" => 1, "ft" => 2, "mi" => 3, "mm" => 4, "cm" => 5, "m" => 6, "km" => 7, _ => 0 };

    private void Next(string section) => tags.Write((0, "ENDSEC"), (0, "SECTION"), (2, section));

    private void WriteTables(Box extent, IEnumerable<(string Name, int Color)> layers)
    {
        // The view that the drawing opens with.
        (int, object)[] view =
        [
            (10, 0), (20, 0), (11, 1), (21, 1), (12, extent.Center.X), (22, extent.Center.Y),
            (16, 0), (26, 0), (36, 1), (40, 1.1 * extent.Height), (41, extent.Width / extent.Height),
        ];
        (int, object)[] solid = [(3, ""), (72, 65), (73, 0), (40, 0)];
        WriteTable("VPORT", "Viewport", [new("*Active", view)]);
        WriteTable("LTYPE", "Linetype", [new("ByBlock", solid), new("ByLayer", solid), new("Continuous", solid)]);
        WriteTable("LAYER", "Layer", [.. layers.Prepend((Name: "0", Color: 7)).Select(
            layer => new Entry(layer.Name, [(62, layer.Color), (6, "Continuous"), (370, -3), (390, PlotStyle)]))]);
        WriteTable(
            "STYLE",
            "TextStyle",
            [new("Standard", [(40, 0), (41, 1), (50, 0), (71, 0), (42, 1), (3, "arial.ttf"), (4, "")])]);
        WriteTable("VIEW", "View", []);
        WriteTable("UCS", "UCS", []);
        WriteTable("APPID", "RegApp", [new("ACAD", []), new(Application, [])]);
        WriteTable("DIMSTYLE", "DimStyle", [new("Standard", [])]);
        WriteTable("BLOCK_RECORD", "Block", [new("*Model_Space", [], ModelSpace), new("*Paper_Space", [], PaperSpace)]);
    }

    private void WriteTable(string type, string subclass, Entry[] entries)
    {
        string handle = $"{++tables}";
        tags.Write((0, "TABLE"), (2, type), (5, handle), (330, 0), (100, "AcDbSymbolTable"), (70, entries.Length));
        tags.Write(type == "DIMSTYLE" ? [(100, "AcDbDimStyleTable")] : []);
        foreach (Entry entry in entries)
        {
            tags.Start(type, handle, entry.Handle);
            tags.Write((100, "AcDbSymbolTableRecord"), (100, $"AcDb{subclass}TableRecord"), (2, entry.Name), (70, 0));
            tags.Write(entry.Tags);
        }

        tags.Write((0, "ENDTAB"));
    }

    private void WriteBlock(string name, string owner)
    {
        tags.Start("BLOCK", owner);
        tags.Write((100, "AcDbEntity"), (8, "0"), (100, "AcDbBlockBegin"), (2, name), (70, 0));
        tags.Write(10, default(Point));
        tags.Write((3, name), (1, ""));
        tags.Start("ENDBLK", owner);
        tags.Write((100, "AcDbEntity"), (8, "0"), (100, "AcDbBlockEnd"));
    }

    private sealed record Entry(string Name, (int, object)[] Tags, string? Handle = null);
}
