using System.Diagnostics;
using ExactVoronoi.Formats.Tables;

namespace ExactVoronoi.Cli;

/// <summary>The options that choose a model.</summary>
internal sealed class ModelOptions(Terminal terminal)
{
    private const string Kinds = "nearest, order, ordered, farthest, multiple, tour";

    private readonly Option<string?> kind = Flag.Text(
        "--kind",
        "KIND",
        "What a label is. 'nearest' (default) or 'farthest': one site. 'order': the k nearest. 'ordered': those, "
        + "nearest first. 'multiple': the nearest of each class. 'tour': a shortest round trip.");
    private readonly Option<int?> count =
        Flag.Count("-k", $"The number of sites in a label. A tour has 2 to {TourModel.MaxStops}. Default: 2.");
    private readonly Option<string?> column = Flag.Text("--class", "COLUMN", "One site for each class in this column.");
    private readonly Option<string?> classes = Flag.Text("--classes", "a,b", "Only these classes, in any order.");
    private readonly Option<string?> sequence = Flag.Text("--sequence", "a,b,c", "Only these classes, in this order.");
    private readonly Option<bool> open = new("--open")
    {
        Description = "Tours end at their last stop, with no way back.",
    };

    private readonly Option<string?> radius = Flag.Text(
        "--radius", "COLUMN", $"Sites are circles with the radii in this column, {Flag.LengthUnit}.");

    private readonly MetricOption metric = new();

    public Option[] All => [.. OfKinds, metric.Option];

    private Option[] OfKinds => [kind, count, column, classes, sequence, open, radius];

    /// <summary>The model, and each site's class if it has classes.</summary>
    /// <exception cref="UsageException">The options contradict each other.</exception>
    /// <exception cref="InputException">The model does not fit the sites.</exception>
    public (Model Model, IReadOnlyList<string>? Classes) Choose(ParseResult parsed, SiteTable sites)
    {
        RequireConsistent(parsed);
        if (KindOf(parsed) != "nearest")
        {
            sites.RequirePoints($"--kind {KindOf(parsed)} needs points. Shapes are for --kind nearest only.");
        }

        IReadOnlyList<string>? ofSite = parsed.GetValue(column) is string name ? sites.Classes(name) : null;
        try
        {
            Model model = KindOf(parsed) switch
            {
                "nearest" when parsed.GetValue(radius) is string radii => sites.ToCircleModel(radii),
                "nearest" => new NearestModel(),
                "farthest" => new FarthestModel(),
                "order" => new OrderModel(parsed.GetValue(count) ?? 2),
                "ordered" => new OrderedModel(parsed.GetValue(count) ?? 2),
                "multiple" => Multiple(parsed, ofSite),
                "tour" => Tour(parsed, sites, ofSite),
                var kind => throw new UnreachableException($"The kind {kind} has no model."),
            };
            Metric chosen = metric.Choose(parsed, terminal);
            if (!chosen.IsEuclidean)
            {
                sites.RequirePoints("--metric needs points. The distance to a shape is Euclidean.");
            }

            return (model.Under(chosen), ofSite);
        }
        catch (ArgumentException e) when (e is not InputException)
        {
            throw new InputException(sites.Table.Path, null, Wording.ReasonOf(e), e);
        }
    }

    private static string[]? Names(string? list) => list?.Split(',').Select(ClassColumn.Canonical).ToArray();

    private string KindOf(ParseResult parsed) => parsed.GetValue(kind)?.ToLowerInvariant() ?? "nearest";

    private MultipleModel Multiple(ParseResult parsed, IReadOnlyList<string>? ofSite)
    {
        var model = new MultipleModel(
            ofSite ?? throw new UsageException("--kind multiple needs --class COLUMN."),
            Names(parsed.GetValue(classes)));
        return parsed.GetValue(count) is int size && size != model.Classes.Count
            ? throw new UsageException(
                $"-k {size}: With --class, k is the number of classes, which is {model.Classes.Count}.")
            : model;
    }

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

    /// <summary>An option that the kind would ignore probably means that another kind was meant.</summary>
    private void RequireFitsKind(ParseResult parsed)
    {
        string name = KindOf(parsed);
        Option[] allowed = name switch
        {
            "nearest" => parsed.GetValue(count) == 1 ? [kind, count, radius] : [kind, radius],
            "farthest" => parsed.GetValue(count) == 1 ? [kind, count] : [kind],
            "order" or "ordered" => [kind, count],
            "multiple" => [kind, count, column, classes],
            "tour" => [kind, count, column, classes, sequence, open],
            _ => throw new UsageException($"--kind {Wording.Quote(name)} is not available. The kinds are: {Kinds}."),
        };
        if (OfKinds.Except(allowed).FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false })
            is { } stray)
        {
            string kinds = stray == count ? "order, ordered or tour"
                : stray == column || stray == classes ? "multiple or tour"
                : stray == radius ? "nearest"
                : "tour";
            throw new UsageException($"{stray.Name} does not apply to --kind {name}. It is for --kind {kinds}.");
        }
    }

    private void RequireConsistent(ParseResult parsed)
    {
        RequireFitsKind(parsed);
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
