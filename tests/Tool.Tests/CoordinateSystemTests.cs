using System.Text.Json;
using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Systems;

namespace ExactVoronoi.Tests;

public sealed class CoordinateSystemTests
{
    [Theory]
    [InlineData("epsg:32635", 32635)]
    [InlineData("32635", 32635)]
    [InlineData("urn:ogc:def:crs:EPSG::3879", 3879)]
    [InlineData("urn:ogc:def:crs:EPSG:6.6:27700", 27700)]
    [InlineData("urn:ogc:def:crs:OGC:1.3:CRS84", 4326)]
    [InlineData("http://www.opengis.net/def/crs/EPSG/0/4258", 4258)]
    [InlineData("EPSG:900913", 3857)]
    [InlineData("""PROJCRS["x",BASEGEOGCRS["y",ID["EPSG",4326]],ID["EPSG",3857]]""", 3857)]
    public void ACodeIsFoundInEveryUsualForm(string text, int code) =>
        Assert.Equal(code, CoordinateSystem.Parse(text).Epsg);

    [Fact]
    public void ACompoundSystemIsItsHorizontalPart() => Assert.Equal(
        32635, CoordinateSystem.Parse($"COMPD_CS[\"c\",{CoordinateSystem.FromEpsg(32635).Wkt},VERT_CS[\"v\"]]").Epsg);

    [Fact]
    public void EveryBuiltInSystemIsTheOneThatProjKnows()
    {
        foreach (Reference reference in Ask(Catalog.Codes))
        {
            CoordinateSystem system = CoordinateSystem.FromEpsg(reference.Code);
            Assert.Equal(reference.Name, system.Name);
            AssertPlaces(reference, system);

            // Esri's text has no code. The Finnish grid is also a UTM zone.
            Assert.All(reference.Texts, text => Assert.True(CoordinateSystem.Parse(text).IsSameAs(system), text));
            Assert.True(
                reference.Code == 3067 || CoordinateSystem.Parse(reference.Texts[1]).Epsg == reference.Code,
                reference.Texts[1]);
        }
    }

    /// <summary>
    /// Lambert in feet and with one parallel, Albers, transverse Mercator in feet, and two Mercators.
    /// </summary>
    [Fact]
    public void OtherSystemsAreConvertedFromTheirText()
    {
        foreach (Reference reference in Ask([2264, 2263, 3448, 5070, 3577, 2236, 3879, 3395, 3994]))
        {
            Assert.All(reference.Texts, text => AssertPlaces(reference, CoordinateSystem.Parse(text)));
        }
    }

    private static Reference[] Ask(IEnumerable<int> codes) => JsonSerializer.Deserialize<Reference[]>(
        Checker.Python("osgeo.osr", "describe_systems.py", [.. codes.Select(code => $"{code}")]),
        JsonSerializerOptions.Web)!;

    /// <summary>A shift of datum is an estimate, and PROJ may choose another one.</summary>
    private static void AssertPlaces(Reference reference, CoordinateSystem system)
    {
        Definition definition = system.Definition!;
        (Point point, Point degrees) =
            (new(reference.Point[0], reference.Point[1]), new(reference.Degrees[0], reference.Degrees[1]));
        Point found = definition.Datum.ConversionTo(Datum.Wgs84)!(definition.ToDegrees(point));
        Point back = definition.ToDegrees(definition.FromDegrees(Datum.Wgs84.ConversionTo(definition.Datum)!(degrees)));
        double limit = reference.Shifted ? 2 : 0.005;
        Assert.True(Earth.Distance(found, degrees) < limit, $"{system}: {found} is not {degrees}.");
        Assert.True(
            Earth.Distance(back, definition.ToDegrees(point)) < limit, $"{system}: {degrees} is not projected.");
    }

    private sealed record Reference(
        int Code, string Name, string[] Texts, double[] Point, double[] Degrees, bool Shifted);
}
