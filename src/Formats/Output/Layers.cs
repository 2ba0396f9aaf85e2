using ExactVoronoi.Curves;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Formats.Output;

/// <summary>The one place that says which fields the regions, edges and sites have.</summary>
internal sealed class Layers(Diagram diagram, WriteOptions options)
{
    /// <summary>What a GeoPackage numbers its features by. Only a field that can be that key has this name.</summary>
    public const string Key = "fid";

    // Formats use these for their geometry.
    private static readonly string[] Reserved = ["geom", "wkt"];

    private readonly Drawing drawing = new(diagram, options.PlaneOfDiagram, options.ToleranceFor(diagram));
    private readonly ParallelOptions work = ParallelLoop.On(diagram.Threads, options.CancellationToken);

    /// <summary>A region of one site has that site's attributes too.</summary>
    public OutputLayer Regions(ProgressMeter progress)
    {
        Dcel dcel = diagram.Dcel;
        Region[] regions =
            [.. diagram.Regions.Where(region => dcel.FirstFace[region.Index] < dcel.FirstFace[region.Index + 1])];
        diagram.MeasureRegions(progress.Part(0.45), options.CancellationToken);
        FlatDiagram flat = drawing.Flatten(progress.Part(0.35), options.CancellationToken);
        int[] attributes = dcel.LabelSize == 1 ? options.Sites?.Attributes ?? [] : [];
        MissedAccuracy.Warn(regions, options.LabelOf, options.Warn);
        (string, FieldKind)[] errorField = options.AreaErrors ? [("area_error", FieldKind.Real)] : [];
        return new OutputLayer(
            "regions",
            "MULTIPOLYGON",
            Fields(
                [("sites", FieldKind.List), ("label", FieldKind.Text), ("area", FieldKind.Real), .. errorField],
                attributes),
            regions.Length,
            (row, cells) =>
            {
                Region region = regions[row];
                cells[0] = ListOf(region);
                cells[1] = options.LabelOf(region);
                cells[2] = options.PlaneOfDiagram.AreaOf(region);
                if (options.AreaErrors)
                {
                    cells[3] = options.PlaneOfDiagram.AreaErrorOf(region);
                }

                Describe(dcel.LabelOf(region.Index)[0], attributes, cells[^attributes.Length..]);
            },
            (row, shape) => drawing.Draw(flat, regions[row], shape),
            work,
            progress.Part(0.2));
    }

    public OutputLayer Edges(ProgressMeter progress)
    {
        return new OutputLayer(
            "edges",
            "MULTILINESTRING",
            [
                ("curve", FieldKind.Text), ("left_label", FieldKind.Text), ("right_label", FieldKind.Text),
                ("length", FieldKind.Real), ("outline", FieldKind.Boolean),
            ],
            diagram.Dcel.EdgeCount,
            (row, cells) =>
            {
                var edge = new Edge(diagram, 2 * row);
                cells[0] = CurveStyle.Of(diagram.Embedding.IsStraight ? CurveKind.Line : KindOf(edge)).Name;
                cells[1] = options.LabelOf(edge.Left);
                cells[2] = options.LabelOf(edge.Right);
                cells[3] = edge.Length;
                cells[4] = edge.IsOutline ? "true" : "false";
            },
            (row, shape) => drawing.Draw(new Edge(diagram, 2 * row), shape),
            work,
            progress);

        static CurveKind KindOf(Edge edge) => CurveTraits.Of(edge.Curve).Kind;
    }

    public OutputLayer Sites(ProgressMeter progress)
    {
        int[] attributes = options.Sites?.Attributes ?? [];
        SiteTable? source = options.Sites is SiteTable table && table.Plane == options.PlaneOfDiagram
            && table.Origin == table.Plane.CoordinateSystem ? table : null;
        return new OutputLayer(
            "sites",
            diagram.Shapes.Count > 0 ? "GEOMETRY" : "POINT",
            Fields([("id", FieldKind.Text)], attributes),
            diagram.Sites.Count,
            (site, cells) =>
            {
                cells[0] = options.IdOf(site);
                Describe(site, attributes, cells[1..]);
            },
            (site, shape) => drawing.DrawSite(site, source?.Source[site], source?.SourceShapes?[site], shape),
            work,
            progress);
    }

    public static bool IsKey(string name) => name.Equals(Key, StringComparison.OrdinalIgnoreCase);

    /// <summary>The name, or else the name with _2, _3 and so on, which is then taken.</summary>
    public static string Unique(string name, HashSet<string> taken, Func<string, int, string>? shorten = null)
    {
        for (int count = 1; ; count++)
        {
            string suffix = count == 1 ? "" : FormattableString.Invariant($"_{count}");
            string candidate = (shorten?.Invoke(name, suffix.Length) ?? name) + suffix;
            if (taken.Add(candidate.ToUpperInvariant()))
            {
                return candidate;
            }
        }
    }

    private string ListOf(Region region) => diagram.Dcel.LabelOf(region.Index) is [int site]
        ? string.Concat("[\"", JsonText.Escape(options.IdOf(site)), "\"]")
        : $"[{string.Join(',', region.Sites.Select(options.IdOf).Select(JsonText.Quote))}]";

    /// <summary>A column of whole reals would pass for integers in a format that declares no types.</summary>
    private static string? ValueOf(Column column, int row) =>
        column.ValueAt(row) is string real && column.Kind == FieldKind.Real && !real.AsSpan().ContainsAny(".eE")
            ? $"{real}.0"
            : column.ValueAt(row);

    private static bool CanBeKey(Column column) => column.Kind == FieldKind.Integer
        && column.All(cell => cell is [not '-', ..]) && column.Distinct().Count() == column.Count;

    private void Describe(int site, int[] attributes, Span<Cell> cells)
    {
        for (int i = 0; i < attributes.Length; i++)
        {
            cells[i] = ValueOf(options.Sites!.Table[attributes[i]], site);
        }
    }

    private (string, FieldKind)[] Fields((string Name, FieldKind)[] own, int[] attributes)
    {
        bool keepsKey = attributes.Where(i => IsKey(NameOf(i))).Take(1).Any(i => CanBeKey(options.Sites!.Table[i]));
        IEnumerable<string> names = [.. Reserved, .. own.Select(field => field.Name), .. keepsKey ? [] : new[] { Key }];
        HashSet<string> taken = [.. names.Select(name => name.ToUpperInvariant())];
        return [.. own, .. attributes.Select(i => (Unique(NameOf(i), taken), options.Sites!.Table[i].Kind))];

        string NameOf(int column) => options.Sites!.Table.Names[column] is [_, ..] name
            ? string.Concat(name.Select(c => char.IsControl(c) ? ' ' : c))
            : "field";
    }
}
