using System.Text.Json.Nodes;
using ExactVoronoi.Formats;

namespace ExactVoronoi.Tests;

/// <summary>GDAL, which QGIS reads with, opens what the tool writes, and the tool reads what GDAL writes.</summary>
public sealed class GdalTests : IDisposable
{
    private const string Hostile = "=a'); DROP TABLE sites; --\"<b>\nö";

    private readonly Scratch scratch;

    public GdalTests()
    {
        Checker.Find("ogrinfo");
        scratch = new Scratch();
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(4326, 24.9, 60.1, 0.01)]
    [InlineData(4326, 180, -17, 0.01)]
    [InlineData(3857, -15000, 6712000, 500)]
    [InlineData(32635, 385000, 6672000, 500)]
    [InlineData(2264, 1450000, 540000, 500)]
    public void EveryOutputIsValidAndInTheInputsSystem(int code, double x, double y, double reach)
    {
        var random = new Random(code);
        scratch.Write("s.csv", Earth.Table("x,y", code == 4326 ? Earth.Scatter(new(x, y), reach, 20, 5)
            : Enumerable.Range(0, 20).Select(
                _ => new Point(x + (reach * random.NextDouble()), y + (reach * random.NextDouble())))));
        scratch.Write("in.prj", Checker.Run("gdalsrsinfo", "-o", "wkt_esri", "--single-line", $"EPSG:{code}"));
        const string Outputs = "-o a.geojson -o b.gpkg -o c.shp -o d.csv --stats s.json";
        Assert.Equal(0, scratch.Run($"diagram s.csv --kind tour -k 3 --crs in.prj {Outputs}").Code);

        int regions = (int)JsonNode.Parse(scratch.Read("s.json"))!["regions"]!;
        foreach ((string file, string layer)
            in new[] { ("a.geojson", "a"), ("b.gpkg", "regions"), ("c.shp", "c"), ("d.csv", "d") })
        {
            string shape = file == "b.gpkg" ? "geom" : "geometry";
            Assert.Contains(
                $"valid (Integer) = {regions}\n  total (Integer) = {regions}\n",
                Query(file, $"SELECT sum(ST_IsValid({shape}) = 1) AS valid, count(*) AS total FROM {layer}"));
            Assert.Contains($"EPSG:{code}\n", Checker.Run("gdalsrsinfo", "-o", "epsg", scratch.PathOf(file)));
        }
    }

    [Fact]
    public void AGeoPackageOfShapesHasThemAsTheyWereRead()
    {
        scratch.Write("s.wkt", """
            SRID=4326;LINESTRING (24.9 60.1, 24.95 60.1)
            POLYGON ((24.9 60.12, 24.91 60.12, 24.91 60.13, 24.9 60.12))
            GEOMETRYCOLLECTION (POINT (24.93 60.11), LINESTRING (24.94 60.12, 24.95 60.13))
            """);
        Assert.Equal(0, scratch.Run("diagram s.wkt --verify -o d.gpkg").Code);
        string listing = List("d.gpkg");
        Assert.Contains("curve (String) = parabola", listing);
        Assert.Contains("MULTILINESTRING ((24.9 60.1,24.95 60.1))", listing);
        Assert.Contains("MULTIPOLYGON (((24.9 60.12,24.91 60.12,24.91 60.13,24.9 60.12)))", listing);
        Assert.Contains("GEOMETRYCOLLECTION (POINT (24.93 60.11),LINESTRING (24.94 60.12,24.95 60.13))", listing);
    }

    [Fact]
    public void AGeoPackageHasItsEdgesAndSitesWithTheirAttributes()
    {
        scratch.CopySamples();
        Assert.Equal(
            0,
            scratch.Run("diagram shops.csv --kind tour --class class --area town.geojson --crs 3879 -o d.gpkg").Code);
        Assert.Contains("curves (String) = four-focus,hyperbola,line", Query(
            "d.gpkg", "SELECT group_concat(curve) AS curves FROM (SELECT DISTINCT curve FROM edges ORDER BY 1)"));
        Assert.Contains("bad (Integer) = 0", Query("d.gpkg", """
            SELECT count(*) AS bad FROM edges WHERE ST_IsValid(geom) <> 1 OR abs(ST_Length(geom) - length) > 0.1
              OR outline <> (left_label = '' OR right_label = '')
            """));
        Assert.Contains(
            "name (String) = Quayside Bakery\n  POINT (720 760)",
            Query("d.gpkg", "SELECT name, geom FROM sites WHERE id = 'B1'"));
        Assert.Contains("EPSG:3879\n", Checker.Run("gdalsrsinfo", "-o", "epsg", scratch.PathOf("d.gpkg")));
    }

    [Fact]
    public void UsersTextStaysTextInEveryLayer()
    {
        string cell = $"\"{Hostile.Replace("\"", "\"\"")}\"";
        scratch.Write("s.csv", $"id,x,y,fid,\"a\"\"; DROP\",\n{cell},0,0,1,{cell},\n007,5,1,2,,\n");
        Assert.Equal(0, scratch.Run("diagram s.csv --kind tour -o a.geojson -o b.gpkg -o c.shp -o d.csv").Code);

        Assert.All(
            ["a.geojson", "b.gpkg", "c.shp"], file => Assert.Contains($"label (String) = {Hostile}|007\n", List(file)));
        Assert.Contains($"label (String) = '{Hostile}|007\n", List("d.csv"));
        Assert.Contains(
            $"id (String) = {Hostile}\n  fid_2 (String) = 1\n  a\"; DROP (String) = {Hostile}\n", List("b.gpkg"));
    }

    [Fact]
    public void ALoneSitesRegionHasItsTypedAttributesInEveryFormat()
    {
        scratch.Write("s.geojson", """
            {"type":"FeatureCollection","features":[
            {"type":"Feature","properties":{"area":"north","inhabitants":12,"rent":1.5e-7,"open":true},
             "geometry":{"type":"Point","coordinates":[24.9,60.1]}},
            {"type":"Feature","properties":{},"geometry":{"type":"Point","coordinates":[24.91,60.1]}}]}
            """);
        string messages = scratch.Run("diagram s.geojson -o a.geojson -o b.gpkg -o c.shp").Messages;

        Assert.Contains("'inhabitants as inhabitant'", messages);
        Assert.All(["a.geojson", "b.gpkg", "c.shp"], file => Assert.Matches(
            @"area_2 \(String\) = north\s+inhabitants? \(Integer.*\) = 12\s+rent \(Real\) = (1.5e-07|0.000000150*)\s+" +
            @"open \(.*\) = [1T]\s",
            List(file)));
    }

    [Theory]
    [InlineData("s.shp", "")]
    [InlineData("s.shp", "-lco ENCODING=UTF-8 -dim XYZ -t_srs EPSG:3857")]
    [InlineData("s.shp.zip", "-lco ENCODING=CP1252 -nlt MULTIPOINT")]
    [InlineData("s.gpkg", "")]
    [InlineData("s.gpkg", "-dim XYZM -t_srs EPSG:3857")]
    public void PointsAndTheirTypedAttributesAreTheSameInEveryFormat(string name, string options)
    {
        scratch.Write("s.geojson", """
            {"type":"FeatureCollection","features":[
            {"type":"Feature","properties":{"id":"007","name":"Café","n":3,"w":0.25},
             "geometry":{"type":"Point","coordinates":[24.9,60.1]}},
            {"type":"Feature","properties":{"id":"b","name":"Bank","n":null,"w":-2},
             "geometry":{"type":"Point","coordinates":[24.91,60.12]}}]}
            """);
        Convert("s.geojson", name, options);
        SiteTable expected = SiteTable.Read(scratch.PathOf("s.geojson")), actual = SiteTable.Read(scratch.PathOf(name));

        Assert.Equal(["007", "b"], actual.Ids);
        Assert.All(["name", "n", "w"], column => Assert.Equal(expected.Column(column), actual.Column(column)));
        Assert.All(expected.Points.Zip(actual.Points), pair =>
            Assert.InRange(double.Hypot(pair.First.X - pair.Second.X, pair.First.Y - pair.Second.Y), 0, 1e-6));
        Assert.Equal(0, scratch.Run($"diagram {name} --kind tour -o d.gpkg").Code);
        Assert.Contains("name (String) = Café\n  n (Integer64) = 3\n  w (Real) = 0.25\n", List("d.gpkg"));
        Assert.Contains("n (Integer64) = (null)\n", List("d.gpkg"));
    }

    [Theory]
    [InlineData("a.shp", 4326)]
    [InlineData("a.shp", 3857)]
    [InlineData("a.gpkg", 3035)]
    [InlineData("a.shp", 27700)]
    [InlineData("a.geojson", 32630)]
    public void AnAreaInAnotherSystemIsConverted(string name, int code)
    {
        scratch.Write("w.geojson", """
            {"type":"MultiPolygon","coordinates":[[[[-0.2,51.5],[-0.1,51.5],[-0.1,51.6],[-0.2,51.6],[-0.2,51.5]],
            [[-0.18,51.52],[-0.18,51.54],[-0.16,51.54],[-0.16,51.52],[-0.18,51.52]]],
            [[[0,51.5],[0.01,51.5],[0.01,51.6],[0,51.6],[0,51.5]]]]}
            """);
        Convert("w.geojson", name, $"-segmentize 0.002 -t_srs EPSG:{code}");
        MapPlane plane = SiteTable.Read(scratch.Write("s.csv", "lon,lat\n-0.15,51.55\n")).Plane;
        Window window = StudyArea.ReadInto(plane, scratch.PathOf(name)).Window;

        Assert.Equal(Earth.Area(0.11, 51.5, 51.6) - Earth.Area(0.02, 51.52, 51.54), window.Area, 5e-5 * window.Area);
        Assert.Equal(plane.ToPlane(new Point(0.01, 51.5)).X, window.Bounds.MaxX, code == 27700 ? 3 : 0.01);
    }

    [Fact]
    public void OneOfSeveralLayersMustBeNamed()
    {
        scratch.Write("s.csv", "wkt,name\nPOINT (1000 0),a\nPOINT (1005 1),b\n");
        Convert("s.csv", "s.gpkg", "-nln shops");
        Convert("s.csv", "s.gpkg", "-update -nln homes");
        Assert.Contains("Give --layer with one of: ", scratch.Run("diagram s.gpkg --kind tour").Messages);
        Assert.Equal(
            0, scratch.Run("locate s.gpkg --layer shops --kind tour --points s.gpkg --points-layer HOMES").Code);
    }

    private void Convert(string from, string to, string options) => Checker.Run(
        "ogr2ogr",
        [.. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), scratch.PathOf(to), scratch.PathOf(from)]);

    private string List(string file) =>
        Checker.Run("ogrinfo", "-ro", "-al", "-q", scratch.PathOf(file)).ReplaceLineEndings("\n");

    private string Query(string file, string sql) => Checker
        .Run("ogrinfo", "-ro", "-q", "-dialect", "sqlite", "-sql", sql, scratch.PathOf(file))
        .ReplaceLineEndings("\n");
}
