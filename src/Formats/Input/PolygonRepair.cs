using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Valid;

namespace ExactVoronoi.Formats.Input;

/// <summary>
/// The one rule for invalid polygons, in areas and sites alike. A repair keeps every place that the rings enclose. It
/// is judged by how that differs from the area that the rings' formula gives, as a share of the whole feature.
/// </summary>
internal sealed class PolygonRepair(Table table)
{
    /// <summary>A lobe that runs backwards, or a hole outside its polygon, may not have been meant as area.</summary>
    private const double LargestGain = 1e-3;

    /// <summary>A place that a ring encloses twice is in less doubt: the formula merely counts it twice.</summary>
    private const double LargestLoss = 0.05;

    private readonly List<string> reports = [];

    /// <summary>One feature's polygons, each valid or repaired. A repaired one may be empty or in pieces.</summary>
    /// <exception cref="InputException">The repairs together would change too much.</exception>
    public Geometry[] Apply(int row, FeatureParts feature, PolygonAlgebra algebra)
    {
        Geometry[] parts = [.. feature.Polygons.Select(polygon => algebra.ToPolygon(polygon.Rings))];
        InputException? fault = null;
        (double gain, double loss) = (0, 0);
        for (int i = 0; i < parts.Length; i++)
        {
            if (new IsValidOp(parts[i]).ValidationError is TopologyValidationError error)
            {
                fault ??= Describe(row, feature, i, error, algebra);
                Geometry valid = TryFix(parts[i]) ?? throw fault;
                gain += Math.Max(0, valid.Area - parts[i].Area);
                loss += Math.Max(0, parts[i].Area - valid.Area);
                parts[i] = valid;
            }
        }

        if (fault is not null)
        {
            double area = parts.Sum(part => part.Area);
            double change = gain < LargestGain * area && loss < LargestLoss * area ? (gain + loss) / area : throw fault;
            string share = change < LargestGain ? "less than 0.1" : FormattableString.Invariant($"{100 * change:0.0}");
            reports.Add($"{fault.Message} It was repaired, which changed the feature's area by {share}%.");
        }

        return parts;
    }

    /// <summary>Names the features that were repaired, up to ten.</summary>
    public void Report(Action<string>? warn)
    {
        reports.Take(RowFaults.MaxNamed).ToList().ForEach(report => warn?.Invoke(report));
        if (reports.Count > RowFaults.MaxNamed)
        {
            warn?.Invoke($"{table.Path}: In all, {Wording.Count(reports.Count, "feature")} were repaired.");
        }
    }

    private static Geometry? TryFix(Geometry polygon)
    {
        try
        {
            return GeometryFixer.Fix(polygon);
        }
        catch (TopologyException)
        {
            return null;
        }
    }

    private InputException Describe(
        int row, FeatureParts feature, int part, TopologyValidationError error, PolygonAlgebra algebra)
    {
        (FilePoint[][] rings, int? line) = feature.Polygons[part];
        Point place = algebra.Unscaled(new Point(error.Coordinate.X, error.Coordinate.Y)).Nearest;
        return table.Fault(
            row,
            feature.Polygons is [_] ? table.Subject(row) : $"{table.Subject(row)}, part {part + 1},",
            Array.Exists(rings, ring => ring.Length < 3)
                ? "has a ring with fewer than three corners."
                : $"is not a valid polygon: {error.Message.ToLowerInvariant()} at {place}.",
            line);
    }
}
