using System.Globalization;

namespace ExactVoronoi.Cli;

/// <summary>The option that chooses how distance is measured.</summary>
internal sealed class MetricOption
{
    public Option<string?> Option { get; } = Flag.Text(
        "--metric", "M", "'euclidean' (default), 'l1', 'linf', or directions of travel in degrees: 0,45,90,135.");

    /// <summary>The metric. The terminal is told of angles that had to be replaced.</summary>
    /// <exception cref="UsageException">The text names no metric.</exception>
    public Metric Choose(ParseResult parsed, Terminal terminal)
    {
        string text = parsed.GetValue(Option)?.Trim() ?? "euclidean";
        Metric metric = text.ToLowerInvariant() switch
        {
            "euclidean" => Metric.Euclidean,
            "l1" => Metric.L1,
            "linf" => Metric.LInfinity,
            _ => FromAngles(text),
        };
        if (metric.ReplacedAngles.Count > 0)
        {
            IEnumerable<string> angles =
                metric.ReplacedAngles.Select(angle => FormattableString.Invariant($"{angle}°"));
            terminal.Note($"Directions replaced by rational ones within 1e-15 radians: {string.Join(", ", angles)}.");
        }

        return metric;
    }

    private static Metric FromAngles(string text)
    {
        double Angle(string part) =>
            double.TryParse(part.TrimEnd('°'), NumberStyles.Float, CultureInfo.InvariantCulture, out double angle)
                && double.IsFinite(angle)
            ? angle
            : throw new UsageException(
                $"--metric {text}: {Wording.Quote(part)} is not a number. Give euclidean, l1, linf, or angles in "
                + "degrees such as 0,45,90,135.");
        try
        {
            return Metric.FromAngles([.. text.Split(',', StringSplitOptions.TrimEntries).Select(Angle)]);
        }
        catch (ArgumentException e)
        {
            throw new UsageException($"--metric {text}: {Wording.ReasonOf(e)}");
        }
    }
}
