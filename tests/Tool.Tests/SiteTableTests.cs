using System.Text;
using ExactVoronoi.Formats;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;

namespace ExactVoronoi.Tests;

public sealed class SiteTableTests : IDisposable
{
    private const string Clean = "id,x,y,name\n007,1442.64,0.1,Café\nb,-3,2055.5,Bank\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Clean)]
    [InlineData("id,x,y,name\r\n007,1442.64,0.1,Café\rb,-3,2055.5,Bank")]
    [InlineData("id;x;y;name\n007;1442,64;0,1;Café\nb;-3;2055,5;Bank\n")]
    [InlineData("id;x;y;name\n007;1.442,64;0,1;Café\nb;-3;2\u00a0055,5;Bank\n")]
    [InlineData("id,x,y,name\n007,\"1,442.64\",.1,Café\nb,\u22123,\"2,055.50\",Bank\n")]
    [InlineData("id,x,y,name\n007,\"1442,64\",\"0,1\",Café\nb,-3,\"2055,5\",Bank\n")]
    [InlineData("id\tx\ty\tname\n007\t1.44264E+3\t1e-1\tCafé\nb\t-3.\t+2055.5\tBank\n")]
    [InlineData("id,x,y,name\n007,１４４２．６４,0.1,Café\nb,－３,2055.5,Bank\n")]
    [InlineData("id|x|y|name\n007|1442.64|0.1|Café\nb|-3|2055.5|Bank\n")]
    [InlineData("Name , Y,X ,ID,\n Café, 0.1, 1442.64, \"007\",\n\n  \n,,,,\nBank,2055.5,-3,b\n,,,,\n")]
    [InlineData("Shops, 5\" map\n\n\"id\",\"x\",\"y\",\"name\"\n007,1442.64,0.1,Café\nb,-3,2055.5,Bank\n")]
    [InlineData("sep=;\nid;x;y;name\n007;1442.64;0.1;Café\nb;-3;2055.5;Bank\n")]
    [InlineData("ID,Northing (m),Easting (m),Name\n007,0.1,1442.64,Café\nb,2055.5,-3,Bank\n")]
    [InlineData("id,POINT_X,POINT_Y,name\n007,1442.64,0.1,Café\nb,-3,2055.5,Bank\n")]
    [InlineData("WKT,id,name\nPOINT (1442.64 0.1),007,Café\n\"MultiPoint((-3 2055.5))\",b,Bank\n")]
    [InlineData("""
        {"type":"FeatureCollection","features":[
        {"type":"Feature","id":"007","properties":{"name":"Café"},
         "geometry":{"type":"Point","coordinates":[1442.64,0.1]}},
        {"type":"Feature","properties":{"name":"Bank","id":"b"},
         "geometry":{"type":"Point","coordinates":[-3,2055.5,0]}}]}
        """)]
    public void EveryLayoutGivesTheSameTable(string text) => AssertClean(SiteTable.Read(scratch.Write("s.csv", text)));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16be", true)]
    [InlineData("utf-16be", false)]
    [InlineData("utf-32", true)]
    public void UnicodeIsDetected(string name, bool marked)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        AssertClean(SiteTable.Read(scratch.Write("s.csv", encoding.GetBytes(marked ? $"\uFEFF{Clean}" : Clean))));
    }

    [Fact]
    public void WesternTextIsReadWithAWarningThatShowsAWord()
    {
        List<string> warnings = [];
        string path = scratch.Write("s.csv", Encoding.Latin1.GetBytes(Clean));
        AssertClean(SiteTable.Read(path, new ReadOptions { Warn = warnings.Add }));
        Assert.Matches("Windows-1252, which gives 'Café'.*--encoding", Assert.Single(warnings));
        AssertClean(SiteTable.Read(path, new ReadOptions { Encoding = Encoding.Latin1, Warn = Assert.Fail }));
    }

    [Theory]
    [InlineData(1251, "Аптека")]
    [InlineData(1251, "ЦУМ")]
    [InlineData(932, "パン")]
    [InlineData(932, "銀行")]
    [InlineData(936, "超市")]
    public void OtherCodePagesMustBeNamed(int page, string name)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(page)!;
        string path = scratch.Write("s.csv", encoding.GetBytes($"x,y,name\n1,2,{name}\n"));
        InputException fault = Assert.Throws<InputException>(() => SiteTable.Read(path));
        Assert.Equal((path, 2), (fault.Path, fault.Line));
        Assert.Contains("--encoding", fault.Reason);
        Assert.Equal([name], SiteTable.Read(path, new ReadOptions { Encoding = encoding }).Column("name"));
    }

    [Theory]
    [InlineData("Latitude, LNG \n60.170,24.935\n")]
    [InlineData("lat (deg);Longitude [WGS84];z\n60,170;24,935;12\n")]
    [InlineData("lat;long\n60.170;24.935\n")]
    [InlineData("緯度\t経度\n60.17\t24.935\n")]
    [InlineData("geom\nSRID=4326;POINT(24.935 60.17)\n")]
    public void LongitudeAndLatitudeAreFoundByTheirUsualNames(string text)
    {
        SiteTable table = SiteTable.Read(scratch.Write("s.csv", text));
        Point place = table.Plane.FromPlane(table.Points[0]);
        Assert.Equal(4326, table.Plane.CoordinateSystem?.Epsg);
        Assert.Equal((24.935, 60.17), (Math.Round(place.X, 11), Math.Round(place.Y, 11)));
    }

    [Fact]
    public void OptionsNameTheColumnsAndPickRows() => AssertClean(SiteTable.Read(
        scratch.Write(
            "s.csv", "x;y;E;N;no;name;on\n0;0;1442,64;0,1;007;Café;1\n0;0;;;c;Shut;0\n0;0;-3;2055,5;b;Bank;1\n"),
        new ReadOptions { XColumn = "e", YColumn = "N", IdColumn = "no", Where = ("on", "1") }));

    [Theory]
    [InlineData("x,y\n1.234,5\n", DecimalMark.Detect, 1.234)]
    [InlineData("x;y\n1.234;5.5\n", DecimalMark.Detect, 1.234)]
    [InlineData("x;y\n1,234;0,123\n", DecimalMark.Detect, 1.234)]
    [InlineData("x;y\n1.234;5.678,9\n", DecimalMark.Detect, 1234)]
    [InlineData("x;y\n1.234;5.678.000\n", DecimalMark.Detect, 1234)]
    [InlineData("x;y\n1.234;5\n", DecimalMark.Point, 1.234)]
    [InlineData("x;y\n1.234;5\n", DecimalMark.Comma, 1234)]
    [InlineData("x,y\n0e999999999999,5\n", DecimalMark.Detect, 0)]
    public void TheTableOrTheOptionSettlesTheDecimalMark(string text, DecimalMark mark, double x) =>
        Assert.Equal(
            x, SiteTable.Read(scratch.Write("s.csv", text), new ReadOptions { DecimalMark = mark }).Points[0].X);

    [Fact]
    public void QuotedCellsKeepTheirText()
    {
        SiteTable table =
            SiteTable.Read(scratch.Write("s.csv", "x,y,name\n1,2,\"a, \"\"b\"\"\nc\"\n3,4,Joe \"J\" Doe\n"));
        Assert.Equal(["a, \"b\"\nc", "Joe \"J\" Doe"], table.Column("NAME"));
        Assert.Equal(["1", "2"], table.Ids);
        Assert.Equal(["x", "y", "name"], table.ColumnNames);
    }

    [Fact]
    public void AShopMayBeNamedTotal() =>
        Assert.Equal(3, SiteTable.Read(scratch.Write("s.csv", "id,x,y\na,1,2\nb,3,4\nTotal,2,6\n")).Points.Count);

    [Fact]
    public void SkippedTextAndLookalikeClassesAreReported()
    {
        List<string> warnings = [];
        string path = scratch.Write("s.csv", "Shops\nx,y,class\n1,2,café\n3,4,cafe\u0301\n5,6,Café\n");
        SiteTable table = SiteTable.Read(path, new ReadOptions { Warn = warnings.Add });
        Assert.Equal(["café", "café", "Café"], table.Classes("class"));
        Assert.Collection(
            warnings,
            warning => Assert.Contains("line 2: This is the header", warning),
            warning =>
                Assert.Contains("line 5: The class 'Café' is spelled differently from 'café' on line 3", warning));
    }

    [Property(Replay = "11,13", MaxTest = 400)]
    public Property ADamagedTableIsReadOrRefused() => Input.Of(random => Damage.Typos(Clean, random)).ForAll(typos =>
    {
        string path = scratch.Write("s.csv", Damage.Apply(Clean, typos));
        Exception? fault = Record.Exception(() => SiteTable.Read(path).Classes("name"));
        Assert.True(fault is null or InputException, fault?.ToString());
    });

    private static void AssertClean(SiteTable table)
    {
        Assert.Equal(["007", "b"], table.Ids);
        Assert.Equal(["Café", "Bank"], table.Column("name"));
        Assert.Equal(new ExactPoint(ERational.Create(144264, 100), ERational.Create(1, 10)), table.Points.ExactAt(0));
        Assert.Equal(new Point(-3, 2055.5), table.Points[1]);
    }
}
