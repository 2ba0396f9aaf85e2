using System.CommandLine;
using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Tables;
using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Cli;

/// <summary>The options that choose a model.</summary>
internal sealed class ModelOptions
{
    private readonly Option<string?> kind =
        Flag.Text("--kind", "KIND", "What a label is. 'tour': a shortest round trip.");
    private readonly Option<int?> count =
        Flag.Count("-k", $"The number of stops, 2 to {TourModel.MaxStops}. Default: 2.");
    private readonly Option<string?> column = Flag.Text("--class", "COLUMN", "One stop for each class in this column.");
    private readonly Option<string?> classes = Flag.Text("--classes", "a,b", "Only these classes, in any order.");
    private readonly Option<string?> sequence = Flag.Text("--sequence", "a,b,c", "Only these classes, in this order.");
    private readonly Option<bool> open = new("--open")
    {
        Description = "Tours end at their last stop, with no way back.",
    };

    public Option[] All => [kind, count, column, classes, sequence, open];

    /// <summary>The model, and each site's class if it has classes.</summary>
    /// <exception cref="UsageException">The options contradict each other.</exception>
    /// <exception cref="InputException">The model does not fit the sites.</exception>
    public (Model Model, IReadOnlyList<string>? Classes) Choose(ParseResult parsed, SiteTable sites)
    {
        RequireConsistent(parsed);
        IReadOnlyList<string>? ofSite = parsed.GetValue(column) is string name ? sites.Classes(name) : null;
        try
        {
            Model model = parsed.GetValue(kind)?.ToLowerInvariant() switch
            {
                "tour" => Tour(parsed, sites, ofSite),
                null => throw new UsageException("The default kind, 'nearest', is not available. Give --kind tour."),
                string other =>
                    throw new UsageException($"--kind {Wording.Quote(other)} is not available. The kinds are: tour."),
            };
            return (model, ofSite);
        }
        catch (ArgumentException e)
        {
            throw new InputException(sites.Table.Path, null, Wording.ReasonOf(e), e);
        }
    }

    private static string[]? Names(string? list) => list?.Split(',').Select(ClassColumn.Canonical).ToArray();

    private TourModel Tour(ParseResult parsed, SiteTable sites, IReadOnlyList<string>? ofSite)
    {
        int? stops = parsed.GetValue(count);
        if (stops is < 2 or > TourModel.MaxStops)
        {
            throw new UsageException($"-k {stops}: A tour has 2 to {TourModel.MaxStops} stops.");
        }

        TourModel tour = ofSite is null ? TourModel.Through(stops ?? 2)
            : Names(parsed.GetValue(sequence)) is string[] order ? TourModel.InSequence(ofSite, order)
            : TourModel.OnePerClass(ofSite, Names(parsed.GetValue(classes)));
        if ((stops ?? tour.Stops) != tour.Stops)
        {
            throw new UsageException($"-k {stops}: With --class, k is the number of classes, which is {tour.Stops}.");
        }

        if (tour.Stops > sites.Ids.Count)
        {
            throw new ArgumentException(
                $"A tour of {tour.Stops} stops needs as many sites, and the table has {sites.Ids.Count}.");
        }

        return parsed.GetValue(open) ? tour.AsOpen() : tour;
    }

    private void RequireConsistent(ParseResult parsed)
    {
        Option[] lists = [.. new[] { classes, sequence }.Where(option => parsed.GetValue(option) is not null)];
        if (lists.Length > 1)
        {
            throw new UsageException("Give --classes (any order) or --sequence (this order), not both.");
        }

        if (lists is [Option list] && parsed.GetValue(column) is null)
        {
            throw new UsageException($"{list.Name} needs --class COLUMN, to say which column holds the classes.");
        }
    }
}
