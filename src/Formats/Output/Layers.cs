using ExactVoronoi.Curves;

namespace ExactVoronoi.Formats.Output;

/// <summary>The one place that says which fields the regions, edges and sites have.</summary>
internal sealed class Layers(Diagram diagram, WriteOptions options)
{
    /// <summary>What a GeoPackage numbers its features by. Only a field that can be that key has this name.</summary>
    public const string Key = "fid";

    private const int BlockSize = 512;

    // Formats use these for their geometry.
    private static readonly string[] Reserved = ["geom", "wkt"];

    private readonly Drawing drawing = new(diagram, options.PlaneOfDiagram, options.ToleranceFor(diagram));

    /// <summary>A region of one site has that site's attributes too.</summary>
    public OutputLayer Regions(ProgressMeter progress)
    {
        Region[] regions = [.. diagram.Regions.Where(region => region.Faces.Count > 0)];
        diagram.MeasureRegions(progress.Part(0.45), options.CancellationToken);
        FlatDiagram flat = drawing.Flatten(progress.Part(0.35), options.CancellationToken);
        int[] attributes = regions.All(region => region.Sites.Count == 1) ? options.Sites?.Attributes ?? [] : [];
        MissedAccuracy.Warn(regions, options.LabelOf, options.Warn);
        (string, FieldKind)[] errorField = options.AreaErrors ? [("area_error", FieldKind.Real)] : [];
        return new OutputLayer(
            "regions",
            "MULTIPOLYGON",
            Fields(
                [("sites", FieldKind.List), ("label", FieldKind.Text), ("area", FieldKind.Real), .. errorField],
                attributes),
            Rows(regions, progress.Part(0.2), region => drawing.Of(flat, region), region =>
            [
                ListOf(region), options.LabelOf(region), Number(options.PlaneOfDiagram.AreaOf(region)),
                .. errorField.Select(_ => Number(options.PlaneOfDiagram.AreaErrorOf(region))),
                .. Cells(region.Sites[0], attributes),
            ]));
    }

    public OutputLayer Edges(ProgressMeter progress) => new(
        "edges",
        "MULTILINESTRING",
        [
            ("curve", FieldKind.Text), ("left_label", FieldKind.Text), ("right_label", FieldKind.Text),
            ("length", FieldKind.Real), ("outline", FieldKind.Boolean),
        ],
        Rows(diagram.Edges, progress, drawing.Of, edge =>
        [
            CurveStyle.Of(CurveTraits.Of(edge.Curve).Kind).Name,
            options.LabelOf(edge.Left), options.LabelOf(edge.Right),
            Number(edge.Length), edge.IsOutline ? "true" : "false",
        ]));

    public OutputLayer Sites(ProgressMeter progress)
    {
        int[] attributes = options.Sites?.Attributes ?? [];
        return new OutputLayer(
            "sites",
            diagram.Shapes.Count > 0 ? "GEOMETRY" : "POINT",
            Fields([("id", FieldKind.Text)], attributes),
            Rows(
                [.. Enumerable.Range(0, diagram.Sites.Count)],
                progress,
                SiteGeometry,
                site => [options.IdOf(site), .. Cells(site, attributes)]));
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

    private static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    private string ListOf(Region region) =>
        $"[{string.Join(',', region.Sites.Select(options.IdOf).Select(JsonText.Quote))}]";

    /// <summary>A column of whole reals would pass for integers in a format that declares no types.</summary>
    private static string? ValueOf(Column column, int row) =>
        column.ValueAt(row) is string real && column.Kind == FieldKind.Real && !real.AsSpan().ContainsAny(".eE")
            ? $"{real}.0"
            : column.ValueAt(row);

    private static bool CanBeKey(Column column) => column.Kind == FieldKind.Integer
        && column.All(cell => cell is [not '-', ..]) && column.Distinct().Count() == column.Count;

    private IEnumerable<string?> Cells(int site, int[] attributes) =>
        attributes.Select(column => ValueOf(options.Sites!.Table[column], site));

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

    /// <summary>
    /// Makes the rows a block at a time, on the build's threads. A block's shapes are drawn when one is first asked
    /// for, and that counts as progress.
    /// </summary>
    private IEnumerable<(string?[], Func<Geometry?>)> Rows<T>(
        IReadOnlyList<T> items, ProgressMeter progress, Func<T, Geometry?> draw, Func<T, string?[]> describe)
    {
        foreach (T[] block in items.Chunk(BlockSize))
        {
            string?[][] cells = Map(block, describe, null);
            var shapes =
                new Lazy<Geometry?[]>(() => Map(block, draw, progress.Part(block.Length / (double)items.Count)));
            foreach (int row in Enumerable.Range(0, block.Length))
            {
                yield return (cells[row], () => shapes.Value[row]);
            }
        }
    }

    private TResult[] Map<T, TResult>(T[] block, Func<T, TResult> function, ProgressMeter? progress)
    {
        var results = new TResult[block.Length];
        ParallelOptions work = ParallelLoop.On(diagram.Threads, options.CancellationToken);
        ParallelLoop.Run(block.Length, i => results[i] = function(block[i]), work, size: 16, progress);
        return results;
    }

    private Geometry SiteGeometry(int site) =>
        options.Sites is SiteTable table && table.Plane == options.PlaneOfDiagram
        && table.Origin == table.Plane.CoordinateSystem
            ? drawing.OfSite(site, table.Source[site], table.SourceShapes?[site])
            : drawing.OfSite(site, null, null);
}
