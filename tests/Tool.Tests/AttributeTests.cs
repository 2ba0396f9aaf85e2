using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Sqlite;
using Microsoft.Data.Sqlite;

namespace ExactVoronoi.Tests;

/// <summary>Attributes keep their types and nulls from input to output.</summary>
public sealed class AttributeTests : IDisposable
{
    private const string Columns = "fid, d, t, s, n, r, b, raw";

    private readonly Scratch scratch = new();

    public AttributeTests()
    {
        scratch.Write("s.csv", "id,x,y\na,1000,1000\nb,3000,1000\nc,2000,3000\n");
        scratch.Run("diagram s.csv --crs 32635 -o s.gpkg");
        using SqliteConnection database = Sql.Open(scratch.PathOf("s.gpkg"), SqliteOpenMode.ReadWrite);
        string[] added = ["d DATE", "t DATETIME", "s TEXT(9)", "n INTEGER", "r REAL", "b BOOLEAN", "raw BLOB"];
        database.Execute("BEGIN;" + string.Concat(added.Select(column => $"ALTER TABLE sites ADD {column};")) + """
            UPDATE sites SET fid = 17, d = '2020-03-04', t = '2020-03-04T05:06:07.000Z', s = ' pad ',
              n = 9007199254740993, r = 2, b = 1, raw = x'00ff' WHERE id = 'a';
            UPDATE sites SET fid = 40, s = '' WHERE id = 'b';
            UPDATE sites SET fid = 41 WHERE id = 'c';
            COMMIT
            """);
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("sites")]
    [InlineData("regions")]
    public void AGeoPackageKeepsAGeoPackagesKeysTypesAndNulls(string layer)
    {
        Assert.Equal(0, scratch.Run("diagram s.gpkg -o d.gpkg").Code);
        Assert.Equal(Rows("s.gpkg", $"SELECT {Columns} FROM sites"), Rows("d.gpkg", $"SELECT {Columns} FROM {layer}"));
        Assert.Equal(
            ["d DATE", "t DATETIME", "s TEXT", "n INTEGER", "r REAL", "b BOOLEAN", "raw BLOB"],
            Declarations("d.gpkg", layer).TakeLast(7));
    }

    [Fact]
    public void GeoJsonAndShapefilesKeepWhatTheyCan()
    {
        Assert.Equal(0, scratch.Run("diagram s.gpkg -o d.geojson -o d.shp").Code);
        string text = scratch.Read("d.geojson");
        Assert.Contains(
            """
            "fid":17,"d":"2020-03-04","t":"2020-03-04T05:06:07.000Z","s":" pad ","n":9007199254740993,"r":2.0,"b":true
            """,
            text);
        Assert.Contains(
            "\"fid\":40,\"d\":null,\"t\":null,\"s\":\"\",\"n\":null,\"r\":null,\"b\":null,\"raw\":null", text);
        Assert.Contains("\"fid\":41,\"d\":null,\"t\":null,\"s\":null", text);

        foreach (string name in new[] { "d.geojson", "d.shp" })
        {
            Assert.Equal(0, scratch.Run($"diagram {name} -o again.gpkg").Code);
            const string Query = "SELECT fid, d, n, r, b FROM sites";
            Assert.Equal(Rows("s.gpkg", Query), Rows("again.gpkg", Query));
            Assert.Contains("d DATE", Declarations("again.gpkg", "sites"));
        }

        string listing = Checker.Run("ogrinfo", "-ro", "-al", "-q", scratch.PathOf("d.shp"));
        Assert.Contains("d (Date) = 2020/03/04", listing);
        Assert.DoesNotContain("0000/", listing);
    }

    [Fact]
    public void NestedValuesStayJsonAndAFidThatRepeatsIsNoKey()
    {
        scratch.Write("s.geojsonl", """
            {"type":"Feature","properties":{"fid":1,"tags":{"a": [1, "b",]},"w":NaN},
             "geometry":{"type":"Point","coordinates":[1,2]}}
            {"type":"Feature","properties":{"fid":1},"geometry":{"type":"Point","coordinates":[1,3]}}
            """);
        Assert.Equal(0, scratch.Run("diagram s.geojsonl -o d.geojson -o d.gpkg").Code);
        Assert.Contains("\"fid_2\":1,\"tags\":{\"a\":[1,\"b\"]},\"w\":null}", scratch.Read("d.geojson"));
    }

    [Fact]
    public void ATablesListedTypesAreTakenWhereItsCellsFitThem()
    {
        scratch.Write("t.csv", "x,y,n,zip,day\n1,2,5,00501,2020-03-04\n3,4,,10001,\n");
        scratch.Write("t.csvt", "CoordX,CoordY,Integer(10),Integer,\"Date\"\n");
        Assert.Equal(0, scratch.Run("diagram t.csv -o d.geojson").Code);
        Assert.Contains("\"n\":5,\"zip\":\"00501\",\"day\":\"2020-03-04\"}", scratch.Read("d.geojson"));
        Assert.Contains("\"n\":null,\"zip\":\"10001\",\"day\":null}", scratch.Read("d.geojson"));
    }

    [Fact]
    public void PaddingHidesNoFormula()
    {
        scratch.Write("s.json", """
            {"type":"Feature","properties":{"s":" =1+1"},"geometry":{"type":"Point","coordinates":[1,2]}}
            """);
        Assert.Equal(0, scratch.Run("diagram s.json -o d.csv").Code);
        Assert.Contains(",' =1+1,", scratch.Read("d.csv"));
    }

    [Fact]
    public void TheLibraryGivesCellsTrimmedAndNullsEmpty() =>
        Assert.Equal(["pad", "", ""], SiteTable.Read(scratch.PathOf("s.gpkg")).Column("s"));

    private IEnumerable<object> Declarations(string name, string layer) =>
        Rows(name, $"SELECT name || ' ' || type FROM pragma_table_info('{layer}')").Select(row => row[0]);

    private object[][] Rows(string name, string query)
    {
        using SqliteConnection database = Sql.Open(scratch.PathOf(name), SqliteOpenMode.ReadOnly);
        return [.. database.Rows(query)];
    }
}
