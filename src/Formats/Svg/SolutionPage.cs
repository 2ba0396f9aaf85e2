using System.Net;

namespace ExactVoronoi.Formats.Svg;

/// <summary>A solver's picture: a heading, a map, and beside it the convergence curve and some notes.</summary>
/// <param name="Title">The heading.</param>
/// <param name="Meaning">The sentences below it.</param>
/// <param name="MapSize">The map's width and height in pixels.</param>
/// <param name="DrawMap">Draws the map from the origin.</param>
internal sealed record SolutionPage(string Title, string Meaning, Point MapSize, Action<Canvas> DrawMap)
{
    private const double Margin = 28, Gutter = 36, TitleSize = 19, TextSize = 12, Leading = 1.4;

    /// <summary>If given, its history is charted and its outcome told.</summary>
    public Placement? Placement { get; init; }

    /// <summary>The chart of a search that is no <see cref="Placement"/>.</summary>
    public ConvergenceChart? Chart { get; init; }

    /// <summary>Paragraphs beside the map.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>If given, a scale bar: pixels to a unit, and the unit's name if it is known.</summary>
    public (double Scale, string? Units)? Bar { get; init; }

    /// <summary>A placement's cost for people to read, with its unit if the unit of length is known.</summary>
    public static string CostOf(Placement placement, string? units) =>
        FormattableString.Invariant($"{placement.Cost:G7}") + (
            units is null ? ""
            : placement.TravelCost == TravelCost.Distance ? $" {units}"
            : placement.TravelCost == TravelCost.Squared ? $" {Wording.Squared(units)}"
            : "");

    public void WriteSvg(Stream output)
    {
        double width = Math.Ceiling(MapSize.X + Gutter + ConvergenceChart.Width);
        string[] title = [.. TextMetrics.Wrap(Title, TitleSize * TextMetrics.Bold, width)];
        string[] meaning = [.. TextMetrics.Wrap(Meaning, TextSize, width)];
        string[] notes =
            [.. Outcome().Concat(Notes).SelectMany(note => TextMetrics.Wrap(note, TextSize, ConvergenceChart.Width))];
        double meaningTop = Margin + (Leading * TitleSize * title.Length);
        double top = Math.Ceiling(meaningTop + (Leading * TextSize * meaning.Length) + 8);
        ConvergenceChart? chart = Placement is null ? Chart : new ConvergenceChart(Placement.History);
        double notesTop = chart is null ? 6 : ConvergenceChart.Height + 20;
        double barTop = notesTop + (Leading * TextSize * notes.Length) + 8;
        double height = Math.Ceiling(top + Math.Max(MapSize.Y, barTop + (Bar is null ? 0 : ScaleBar.Height)) + Margin);

        using var canvas = new Canvas(output, width + (2 * Margin), height);
        canvas.Title(Title);
        canvas.Shape("rect", ("width", "100%"), ("height", "100%"), ("fill", Canvas.Paper));
        DrawLines(canvas, new Point(Margin, Margin), title, TitleSize, ("font-weight", "bold"));
        DrawLines(canvas, new Point(Margin, meaningTop), meaning, TextSize, ("fill", Canvas.FaintInk));
        canvas.Open("g", ("id", "map"), ("transform", MapWriter.Shift(Margin, top)));
        DrawMap(canvas);
        canvas.Close();
        canvas.Open("g", ("id", "panel"), ("transform", MapWriter.Shift(Margin + MapSize.X + Gutter, top)));
        chart?.Draw(canvas);
        DrawLines(canvas, new Point(0, notesTop), notes, TextSize);
        if (Bar is var (scale, units))
        {
            ScaleBar.Draw(canvas, new Point(3, barTop), scale, units);
        }

        canvas.Close();
    }

    /// <summary>A page that needs no other file: the picture, and below it a table whose first row heads it.</summary>
    public void WriteHtml(Stream output, IEnumerable<string[]> table)
    {
        using var picture = new MemoryStream();
        WriteSvg(picture);
        string svg = Encoding.UTF8.GetString(picture.ToArray());
        IEnumerable<string> rows = table.Select((row, i) => "<tr>" + string.Concat(
            row.Select(WebUtility.HtmlEncode).Select(cell => i == 0 ? $"<th>{cell}</th>" : $"<td>{cell}</td>")));
        output.Write(Encoding.UTF8.GetBytes($$"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
                  content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>{{WebUtility.HtmlEncode(Title)}}</title>
            <style>
            body { margin: 0 auto; max-width: 1200px; font: 14px Helvetica, Arial, sans-serif; color: {{Canvas.Ink}} }
            svg { width: 100%; height: auto }
            #regions path:hover { filter: brightness(0.88) }
            table { margin: 0 3% 32px; border-collapse: collapse; font-variant-numeric: tabular-nums }
            th, td { padding: 4px 14px; text-align: right; border-bottom: 1px solid #e1e4e8 }
            </style>
            </head>
            <body>
            {{svg[svg.IndexOf("<svg", StringComparison.Ordinal)..]}}
            <table>
            {{string.Join('\n', rows)}}
            </table>
            </body>
            </html>

            """));
    }

    private static void DrawLines(
        Canvas canvas, Point at, string[] lines, double size, params ReadOnlySpan<(string, object?)> attributes)
    {
        for (int i = 0; i < lines.Length; i++)
        {
            canvas.Text(at with { Y = at.Y + (i * Leading * size) }, lines[i], size, attributes);
        }
    }

    private string[] Outcome() => Placement is null ? [] :
    [
        $"{CostOf(Placement, Bar?.Units)} after {Wording.Count(Placement.Iterations, "iteration")}.",
        !Placement.Converged ? "Stopped before it converged."
            : Placement.IsLocal ? "Converged to a local optimum."
            : "Converged to the optimum.",
    ];
}
