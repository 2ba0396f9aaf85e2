using ExactVoronoi.Formats.Writers;

namespace ExactVoronoi.Formats;

/// <summary>Writes the results of <see cref="Voronoi.Locate"/>.</summary>
public static class ChoiceWriter
{
    private const char Joiner = '|';

    /// <summary>
    /// Writes the UTF-8 table id,sites,cost, with the sites' ids joined by "|". A cell that a spreadsheet would run
    /// as a formula gets a leading apostrophe. A row of the points with no geometry is kept, with no sites and no cost.
    /// The stream stays open.
    /// </summary>
    /// <exception cref="InputException">A chosen site's id contains "|".</exception>
    /// <exception cref="ArgumentException">The choices are not those of these sites and points.</exception>
    public static void WriteCsv(IReadOnlyList<Choice> choices, SiteTable sites, SiteTable points, Stream output)
    {
        ArgumentNullException.ThrowIfNull(choices);
        ArgumentNullException.ThrowIfNull(sites);
        ArgumentNullException.ThrowIfNull(points);
        ArgumentNullException.ThrowIfNull(output);
        RequireFit(choices, sites, points);
        using var writer = new StreamWriter(output, leaveOpen: true);
        writer.Write("id,sites,cost\n");
        for (int i = 0, skipped = 0; i < choices.Count || skipped < points.SkippedIds.Length;)
        {
            if (i == choices.Count || points.RowNumbers[i] > i + skipped + 1)
            {
                writer.Write($"{CsvCell.Of(points.SkippedIds[skipped++])},,\n");
                continue;
            }

            string label = string.Join(Joiner, choices[i].Sites.Select(site => sites.Ids[site]));
            writer.Write($"{CsvCell.Of(points.Ids[i])},{CsvCell.Of(label)},{DoubleText.Of(choices[i].Cost)}\n");
            i++;
        }
    }

    private static void RequireFit(IReadOnlyList<Choice> choices, SiteTable sites, SiteTable points)
    {
        IEnumerable<int> chosen = choices.SelectMany(choice => choice.Sites);
        if (choices.Count != points.Ids.Count || chosen.Any(site => site >= sites.Ids.Count))
        {
            throw new ArgumentException("There must be one choice among these sites for each point.", nameof(choices));
        }

        if (chosen.FirstOrDefault(site => sites.Ids[site].Contains(Joiner), -1) is >= 0 and var row)
        {
            throw sites.Table.Fault(
                row, $"The id {Wording.Quote(sites.Ids[row])} contains '{Joiner}', which separates ids in the output.");
        }
    }
}
