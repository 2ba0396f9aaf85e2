using System.Text.Json;
using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Systems.Definitions;

namespace ExactVoronoi.Tests;

/// <summary>
/// Compares the built-in systems with PROJ, at five points in the area of use of each. It takes a sample, unless the
/// variable EXACTVORONOI_SWEEP is set.
/// </summary>
public sealed class EpsgSweepTests(ITestOutputHelper output)
{
    private const double Centimeter = 0.01;

    // Esri puts "WGS 84 (G2139)" on the datum of plain WGS 84.
    private const int MergedByEsri = 9755;

    // EPSG shifts these datums only by offsets in degrees: Tokyo 1892, Greek and Anguilla 1957.
    private static readonly int[] NoHelmertShift = [1048, 6120, 6600];

    private readonly List<string> faults = [];
    private readonly SortedDictionary<string, (int Count, double Worst)> tally = [];

    [Fact]
    public void BuiltInSystemsAreThoseThatProjKnows()
    {
        CoordinateSystem[] all =
            [.. Catalog.Codes.Select(CoordinateSystem.FromEpsg).Where(system => system.Definition is not null)];
        Assert.True(all.Length > 6000);
        bool isSweep = Environment.GetEnvironmentVariable("EXACTVORONOI_SWEEP") is not null;
        foreach (Reference reference in Ask(isSweep ? all : Sample(all)))
        {
            CoordinateSystem system = CoordinateSystem.FromEpsg(reference.Code);
            Assert.Equal(reference.Name, system.Name);
            if (reference.Points is null)
            {
                Check(reference, "PROJ cannot compute it", 1, reference.IsDeprecated ? 1 : 0);
                continue;
            }

            CompareProjection(reference, system.Definition!);
            CompareShift(reference, system.Definition!.Datum);
            CompareTexts(reference, system);
        }

        foreach ((string check, (int count, double worst)) in tally)
        {
            output.WriteLine($"{check}: {count} times, at worst {worst:G3}");
        }

        Assert.True(faults is [], string.Join('\n', faults.Take(100)));
    }

    /// <summary>One system of each method, direction of axes and kind of meridian and unit, and every 150th.</summary>
    private static IEnumerable<CoordinateSystem> Sample(CoordinateSystem[] all) => all
        .DistinctBy(system => (
            system.Definition!.Grid?.Method,
            system.Definition.Grid?.Axes,
            system.Definition.Meridian == 0,
            system.Definition.AngleUnit,
            system.Unit == 1))
        .Union(all.Where((_, i) => i % 150 == 0));

    private static Reference[] Ask(IEnumerable<CoordinateSystem> systems)
    {
        using var scratch = new Scratch();
        Dictionary<int, string?> texts =
            systems.DistinctBy(system => system.Epsg).ToDictionary(system => system.Epsg!.Value, system => system.Wkt);
        string path = scratch.Write("texts.json", JsonSerializer.Serialize(texts));
        return JsonSerializer.Deserialize<Reference[]>(
            Checker.Python("osgeo.osr, pyproj", "describe_systems.py", path), JsonSerializerOptions.Web)!;
    }

    private static Point At(double[] pair) => new(pair[0], pair[1]);

    private static double Meters(Definition system, Point a, Point b) => system.Grid is null
        ? 111_000 * double.Hypot(Math.IEEERemainder(a.X - b.X, 360 / system.AngleUnit), a.Y - b.Y)
        : system.Grid.Unit * double.Hypot(a.X - b.X, a.Y - b.Y);

    private static double Miss(Reference reference, Definition system) => reference.Places
        .Zip(reference.Points!, (place, point) => Meters(system, system.FromDegrees(At(place)), At(point))).Max();

    private void CompareProjection(Reference reference, Definition system)
    {
        Check(reference, "Meters from PROJ's projection", Miss(reference, system), Centimeter);
        double back = reference.Places
            .Zip(reference.Points!, (place, point) => Earth.Distance(system.ToDegrees(At(point)), At(place))).Max();
        Check(reference, "Meters from PROJ's inverse", back, Centimeter);
        double ours = reference.PointsOfOurText
            ?.Zip(reference.Points!, (a, b) => Meters(system, At(a), At(b))).Max() ?? double.NaN;
        Check(reference, "Meters by which PROJ misreads our text", ours, Centimeter);
    }

    /// <summary>
    /// In the corner of an area, far out at sea, two shifts may differ by more than the accuracy that EPSG states. If
    /// PROJ picks another one there, ours must be one that PROJ knows too.
    /// </summary>
    private void CompareShift(Reference reference, Datum datum)
    {
        for (int i = 0; i < reference.Places.Length; i++)
        {
            Point place = At(reference.Places[i]);
            var change = DatumChange.Between(datum, Datum.Wgs84, () => new Box(place.X, place.Y, place.X, place.Y));
            if (reference.World[i] is not double[] world || change?.Overreach > 0)
            {
                continue;
            }

            if (change is null)
            {
                Check(reference, "No shift where PROJ has one", 1, NoHelmertShift.Contains(datum.Code!.Value) ? 1 : 0);
                continue;
            }

            Point image = change.Apply(place);
            double share = Earth.Distance(image, At(world)) / (change.Accuracy + Centimeter);
            if (share <= 1)
            {
                Check(reference, "Distance from PROJ's shift, as a share of the stated accuracy", share, 1);
                continue;
            }

            double nearest = reference.Alternatives[i].Min(other => Earth.Distance(image, At(other)));
            Check(reference, "Meters from another of PROJ's shifts", nearest, Centimeter, $"at {place}");
        }
    }

    private void CompareTexts(Reference reference, CoordinateSystem system)
    {
        // Esri's dialect has no codes, and gives a withdrawn system the names of its successor.
        foreach ((string form, string? text) in reference.Texts.Append(new("our text", system.Wkt)))
        {
            bool isAmbiguous = form == "WKT1_ESRI" && (reference.IsDeprecated || reference.Code == MergedByEsri);
            if (text is not null && !isAmbiguous)
            {
                CoordinateSystem read = CoordinateSystem.Parse(text);
                bool isSame = read.Epsg is int code && CoordinateSystem.FromEpsg(code).IsSameAs(system)
                    && read.Definition?.IsSameAs(system.Definition!) == true;
                Check(reference, $"Not recognized in {form}", isSame ? 0 : 1, 0, text);
            }
        }

        // PROJ leaves the axes out of the strings of two old Austrian grids.
        if (reference.Proj is string proj && system.Definition!.Grid is MapGrid grid
            && (grid.Axes == MapGrid.EastNorth || proj.Contains("+axis")))
        {
            Definition read = CoordinateSystem.Parse(proj).Definition!;
            Check(reference, "Meters off in a PROJ string", Miss(reference, read), Centimeter, proj);
        }
    }

    private void Check(Reference reference, string check, double value, double limit, string detail = "")
    {
        (int count, double worst) = tally.GetValueOrDefault(check);
        tally[check] = (count + 1, Math.Max(worst, value));
        if (!(value <= limit))
        {
            faults.Add($"{reference.Code}: {check}: {value:G3} {reference.Name} {detail}");
        }
    }

    private sealed record Reference(
        int Code,
        string Name,
        bool IsDeprecated,
        Dictionary<string, string?> Texts,
        string? Proj,
        double[][] Places,
        double[][]? Points,
        double[][]? PointsOfOurText,
        double[]?[] World,
        double[][][] Alternatives);
}
