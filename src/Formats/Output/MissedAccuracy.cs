namespace ExactVoronoi.Formats.Output;

/// <summary>Tells of the areas and lengths that precision did not suffice for.</summary>
internal static class MissedAccuracy
{
    private const double Promised = 1e-9;

    public static void Warn(IEnumerable<Region> regions, Func<Region, string> labelOf, Action<string>? warn)
    {
        static double Share(Region region) =>
            double.MaxNumber(region.AreaError / region.Area, region.PerimeterError / region.Perimeter);
        if (warn is not null && regions.Where(region => Share(region) > Promised).ToArray() is [_, ..] missed)
        {
            Region worst = missed.MaxBy(Share);
            warn($"The measures of {Wording.Count(missed.Length, "region")} are not accurate to 1e-9. " +
                FormattableString.Invariant(
                    $"The worst is {labelOf(worst)}, whose area {worst.Area:G3} may be off by {worst.AreaError:G2}, ") +
                FormattableString.Invariant($"and whose perimeter {worst.Perimeter:G3} by {worst.PerimeterError:G2}."));
        }
    }
}
