namespace ExactVoronoi.Benchmarks.Harness;

/// <summary>Prints a Markdown table, each row as soon as it is known.</summary>
internal static class Table
{
    public static void Start(string caption, params string[] columns)
    {
        Console.WriteLine($"\n{caption}\n");
        Row(columns);
        Console.WriteLine($"|{string.Concat(columns.Select(_ => "---|"))}");
    }

    /// <summary>Doubles get three significant digits.</summary>
    public static void Row(params IEnumerable<object> cells) =>
        Console.WriteLine($"| {string.Join(" | ", cells.Select(cell => cell is double x ? Figure(x) : cell))} |");

    /// <summary>Starts a table for <see cref="Compare"/>.</summary>
    public static void StartRatios(string caption) =>
        Start(caption, "Work", "Seconds", "Compared to", "Seconds", "Ratio", "Target");

    public static void Compare(Job ours, Job other, double? atMost = null)
    {
        double ratio = ours.Seconds / other.Seconds;
        Row(ours.Name, ours.Seconds, other.Name, other.Seconds, ratio, AtMost(ratio, atMost));
    }

    /// <summary>A target, and whether a figure misses it.</summary>
    public static string AtMost(double figure, double? target) =>
        target is null ? "" : figure <= target ? $"{target}" : $"{target}: missed";

    public static string Figure(double value) =>
        value.ToString($"N{(double.IsNormal(value) ? Math.Max(0, 2 - Math.Floor(Math.Log10(value))) : 0)}", null);
}
