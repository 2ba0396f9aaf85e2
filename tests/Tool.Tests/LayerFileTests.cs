using System.IO.Compression;
using System.Text;
using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Sqlite;
using Microsoft.Data.Sqlite;

namespace ExactVoronoi.Tests;

/// <summary>The binary formats, with no other program: round trips, parts that go together, and damage.</summary>
public sealed class LayerFileTests : IDisposable
{
    private const string Diagram = "diagram s.csv --kind tour --area a.wkt --tolerance 50";

    private readonly Scratch scratch = new();

    public LayerFileTests()
    {
        scratch.Write("s.csv", "id,x,y,name\na,1000,1000,Café\nb,1300,1100,B\nc,1800,1900,C\nd,1100,1700,D\n");
        scratch.Write(
            "a.wkt", "POLYGON((900 900,2000 900,2000 2000,900 2000,900 900),(950 950,950 990,990 990,950 950))");
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("d.shp")]
    [InlineData("d.gpkg")]
    [InlineData("d.csv")]
    [InlineData("d.geojson")]
    public void TheRegionsAreReadBackAsTheWindow(string name)
    {
        Assert.Equal(0, scratch.Run($"{Diagram} --crs 32635 -o {name}").Code);
        StudyArea area = StudyArea.Read(scratch.PathOf(name));
        Assert.Equal((1100 * 1100) - 800, area.Window.Area, 1e-6);
        Assert.Equal(32635, area.Plane.CoordinateSystem?.Epsg);
    }

    [Fact]
    public void EveryFormatGivesTheSameBytesTwice()
    {
        string[] formats = ["shp", "gpkg", "csv", "dxf", "html"];
        scratch.Run($"{Diagram} --crs 3857 --threads 1" + string.Concat(formats.Select(format => $" -o one.{format}")));
        scratch.Run($"{Diagram} --crs 3857" + string.Concat(formats.Select(format => $" -o two.{format}")));
        Assert.All(
            [.. formats, "shx", "dbf", "prj"], format => Assert.Equal(Bytes($"one.{format}"), Bytes($"two.{format}")));
    }

    [Fact]
    public void AnOldShapefilesProjectionAndIndexGoWithIt()
    {
        scratch.Run($"{Diagram} --crs 32635 -o d.shp");
        scratch.Write("d.qix", "index");
        Assert.Equal(2, scratch.Run($"{Diagram} -k 5 -o d.shp").Code);
        Assert.Equal(["a.wkt", "d.cpg", "d.dbf", "d.prj", "d.qix", "d.shp", "d.shx", "s.csv"], scratch.Names);
        Assert.Equal(0, scratch.Run($"{Diagram} -o d.shp").Code);
        Assert.Equal(["a.wkt", "d.cpg", "d.dbf", "d.shp", "d.shx", "s.csv"], scratch.Names);
    }

    [Fact]
    public void ATableLeavesAShapefilesProjectionAlone()
    {
        scratch.Run($"{Diagram} --crs 32635 -o d.shp");
        string before = scratch.Read("d.prj");
        Assert.Contains("warning: d.prj was not written", scratch.Run($"{Diagram} --crs 3857 -o d.csv").Messages);
        Assert.Equal(before, scratch.Read("d.prj"));
    }

    [Fact]
    public void TextThatAShapefileCannotHoldIsReported()
    {
        scratch.Write("s.csv", $"id,x,y\n{new string('ä', 200)},1000,1000\nb,1200,1000\n");
        Assert.Contains("cuts text at 254 bytes, in 'sites', 'label'", scratch.Run($"{Diagram} -o d.shp").Messages);
        var options = new ReadOptions { Where = ("label", new string('ä', 127)) };
        Assert.True(StudyArea.Read(scratch.PathOf("d.shp"), options).Window.Area > 0);
    }

    [Theory]
    [InlineData(0, 1, 2)]
    [InlineData(1, 0, 2)]
    [InlineData(0, 2, 1)]
    public void AShapefilesRingsMayComeInAnyOrder(int first, int second, int third)
    {
        // A clockwise square, a counterclockwise hole in it, and a second square.
        double[][] rings =
            [[0, 0, 0, 9, 9, 9, 9, 0, 0, 0], [1, 1, 3, 1, 3, 3, 1, 3, 1, 1], [10, 0, 10, 1, 11, 1, 11, 0, 10, 0]];
        byte[] record =
        [
            .. Ints(5), .. new byte[32], .. Ints(3, 15, 0, 5, 10),
            .. new[] { first, second, third }.SelectMany(ring => rings[ring]).SelectMany(BitConverter.GetBytes),
        ];
        byte[] header = [.. Big(9994), .. new byte[20], .. Big(54 + (record.Length / 2)), .. Ints(1000, 5)];
        string path =
            scratch.Write("r.shp", [.. header, .. new byte[64], .. Big(1), .. Big(record.Length / 2), .. record]);
        Assert.Equal(78, StudyArea.Read(path).Window.Area);

        static IEnumerable<byte> Ints(params int[] values) => values.SelectMany(BitConverter.GetBytes);
        static IEnumerable<byte> Big(int value) => Ints(value).Reverse();
    }

    [Fact]
    public void ADeeplyNestedGeoPackageGeometryIsRefused()
    {
        scratch.Run($"{Diagram} -o d.gpkg");
        byte[] level = [1, 7, 0, 0, 0, 1, 0, 0, 0];
        Edit(
            "UPDATE sites SET geom = $0",
            [.. "GP\0\u0001\0\0\0\0"u8, .. Enumerable.Repeat(level, 300_000).SelectMany(b => b)]);
        Assert.Contains(
            "limit of 64", Assert.Throws<InputException>(() => SiteTable.Read(scratch.PathOf("d.gpkg"))).Reason);
    }

    [Fact]
    public void ATableWithTooManyColumnsOrAFileTooLargeIsRefused()
    {
        string wide = scratch.Write("w.csv", $"x,y{new string(',', 20_000)}\n1,2\n");
        Assert.Contains("limit of 10,000", Assert.Throws<InputException>(() => SiteTable.Read(wide)).Reason);
        using (FileStream sparse = File.OpenWrite(wide))
        {
            sparse.SetLength(500_000_001);
        }

        Assert.Contains("limit of 500 MB", Assert.Throws<InputException>(() => SiteTable.Read(wide)).Reason);
    }

    [Theory]
    [InlineData("d.shp", "d.shp")]
    [InlineData("d.shp", "d.dbf")]
    [InlineData("d.shp", "d.prj")]
    [InlineData("d.zip", "d.zip")]
    [InlineData("d.gpkg", "d.gpkg")]
    [InlineData("d.csv", "d.csv")]
    [InlineData("d.geojson", "d.geojson")]
    [InlineData("a.wkt", "a.wkt")]
    [InlineData("p.geojson", "p.geojson")]
    [InlineData("p.csv", "p.csv")]
    public void ADamagedFileIsReadOrRefused(string name, string damaged)
    {
        scratch.Run($"{Diagram} --crs 3857 -o d.shp -o d.gpkg -o d.csv -o d.geojson");
        scratch.Write("p.csv", "id;lat;lon\na;60,1;24,9\nb;60,2;25\n");
        scratch.Write("p.geojson", """
            {"type":"Feature","id":1,"properties":{"n":[2]},"geometry":{"type":"Point","coordinates":[1,2]}}
            """);
        using (ZipArchive zip = ZipFile.Open(scratch.PathOf("d.zip"), ZipArchiveMode.Create))
        {
            foreach (string part in new[] { "d.shp", "d.dbf", "d.prj" })
            {
                File.SetLastWriteTime(scratch.PathOf(part), new DateTime(2000, 1, 1));
                zip.CreateEntryFromFile(scratch.PathOf(part), part);
            }
        }

        byte[] original = Bytes(damaged);
        bool isText = Path.GetExtension(damaged) is ".prj" or ".csv" or ".geojson" or ".wkt";
        int refused = Enumerable.Range(0, Rounds).Count(seed =>
        {
            scratch.Write(
                damaged, isText ? Damage.Apply(Encoding.UTF8.GetString(original), seed) : Damage.Apply(original, seed));
            return IsRefused(name, seed);
        });
        Assert.InRange(refused, 1, Rounds - 1);
    }

    [Fact]
    public void ADamagedGeoPackageGeometryIsReadOrRefused()
    {
        scratch.Run($"{Diagram} -o d.gpkg");
        byte[] blob;
        using (SqliteConnection database = Sql.Open(scratch.PathOf("d.gpkg"), SqliteOpenMode.ReadOnly))
        {
            blob = (byte[])database.Rows("SELECT geom FROM regions").First()[0];
        }

        int refused = Enumerable.Range(0, Rounds).Count(seed =>
        {
            Edit("UPDATE regions SET geom = $0", Damage.Apply(blob, seed));
            return IsRefused("d.gpkg", seed);
        });
        Assert.InRange(refused, 1, Rounds - 1);
    }

    /// <summary>EXACTVORONOI_MUTATIONS asks for a longer run.</summary>
    private static int Rounds => int.TryParse(Environment.GetEnvironmentVariable("EXACTVORONOI_MUTATIONS"), out int n)
        ? n
        : 150;

    private bool IsRefused(string name, int seed)
    {
        string path = scratch.PathOf(name);
        Exception?[] faults =
            [Record.Exception(() => StudyArea.Read(path)), Record.Exception(() => SiteTable.Read(path))];
        Assert.All(faults, fault => Assert.True(
            fault is null || (fault is InputException && !fault.Message.Contains('\n')), $"Seed {seed}: {fault}"));
        return faults[name[0] == 'p' ? 1 : 0] is not null;
    }

    private void Edit(string sql, byte[] blob)
    {
        using SqliteConnection database = Sql.Open(scratch.PathOf("d.gpkg"), SqliteOpenMode.ReadWrite);
        database.Execute($"PRAGMA synchronous = OFF; {sql}", blob);
    }

    private byte[] Bytes(string name) => File.ReadAllBytes(scratch.PathOf(name));
}
