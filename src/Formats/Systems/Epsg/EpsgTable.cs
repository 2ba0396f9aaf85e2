namespace ExactVoronoi.Formats.Systems.Epsg;

/// <summary>
/// One of the embedded tables that tools/derive_epsg.py writes. It is searched as text, which takes less time than
/// parsing its thousands of rows would. Thread-safe.
/// </summary>
internal sealed class EpsgTable(string name)
{
    private string Text => field ??= Load();

    public IEnumerable<Row> Rows => Containing("\n").Where(row => row[0] is [>= '0' and <= '9', ..]);

    /// <summary>The rows that start with a code.</summary>
    public IEnumerable<Row> All(int code) => Containing(FormattableString.Invariant($"\n{code}\t"));

    public Row? Find(int code) => All(code).FirstOrDefault();

    /// <summary>The rows that have a cell, other than the first, with this text.</summary>
    public IEnumerable<Row> With(string cell) =>
        cell is [] ? [] : Containing($"\t{cell}\t").Concat(Containing($"\t{cell}\n"));

    private IEnumerable<Row> Containing(string part)
    {
        for (int at = Next(0); at >= 0 && at + 1 < Text.Length; at = Next(at + 1))
        {
            int start = Text.LastIndexOf('\n', at) + 1;
            yield return new Row(Text[start..Text.IndexOf('\n', start)].Split('\t'));
        }

        int Next(int from) => Text.IndexOf(part, from, StringComparison.Ordinal);
    }

    private string Load()
    {
        using var reader = new StreamReader(typeof(EpsgTable).Assembly.GetManifestResourceStream($"{name}.tsv")!);
        return reader.ReadToEnd();
    }

    /// <summary>A row, whose empty cells at the end are left out.</summary>
    internal sealed class Row(string[] cells)
    {
        public int Code => Integer(0);

        public string this[int column] => column < cells.Length ? cells[column] : "";

        public IEnumerable<string> From(int column) => cells.Skip(column);

        public int Integer(int column) => int.Parse(cells[column], CultureInfo.InvariantCulture);

        public double Number(int column) => double.Parse(cells[column], CultureInfo.InvariantCulture);

        public double? Optional(int column) => this[column] is [] ? null : Number(column);
    }
}
