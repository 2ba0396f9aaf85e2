using System.Globalization;
using System.Text.Json.Nodes;

namespace ExactVoronoi.Tests;

public sealed class SpaceTests : IDisposable
{
    private const string Row = "id,x,y,z\na,0.1,0.5,0.5\nb,0.3,0.5,0.5\nc,0.9,0.5,0.5\n", Box = "--window 0,0,0,1,1,1";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Row, "", "0.2 b|0.4 a c|0.4 b")]
    [InlineData(Row, "--periodic y,Z --kind nearest", "0.2 b|0.4 a c|0.4 b")]
    [InlineData(Row, "--periodic x", "0.2 b c|0.4 a c|0.4 a b")]
    [InlineData("X (m);Y (m);Z (m)\n0;0;0,25\n0;0;1\n0;0;1,0\n", "", "0.625 2|0.375 1|0")]
    [InlineData("a,b,c\n0,0,0\n0,0,1\n", "--x a --y b --z c", "0.5 2|0.5 1")]
    public void CellsHaveTheirVolumesAndNeighbors(string table, string options, string expected)
    {
        scratch.Write("s.csv", table);
        Assert.Equal(0, scratch.Run($"diagram s.csv {Box} {options} -o c.json").Code);
        IEnumerable<string> cells = Cells().Select(cell => string.Join(' ', [
            ((double)cell!["volume"]!).ToString("G12", CultureInfo.InvariantCulture),
            .. cell["neighbors"]!.AsArray().Select(id => (string)id!)]));
        Assert.Equal(expected, string.Join('|', cells));
    }

    [Fact]
    public void ObjectsAreClosedFaceOutwardAndKeepTheirIdsAsText()
    {
        string[] ids = ["two\nv 9 9 9", "\"#\\", "café"];
        scratch.Write("s.csv", "id,x,y,z\n\"two\nv 9 9 9\",0,0,0\n\"\"\"#\\\",1,0.7,0.2\ncafé,0.3,0.9,1\n");
        Assert.Equal(0, scratch.Run($"diagram s.csv {Box} -o c.obj -o c.json").Code);
        Assert.Equal(ids, Cells().Select(cell => (string)cell!["site"]!));
        ILookup<string, string[]> lines = scratch.Read("c.obj").TrimEnd().Split('\n').Select(line => line.Split(' '))
            .ToLookup(words => words[0], words => words[1..]);
        Assert.Equal(ids, lines["o"].Select(words => Uri.UnescapeDataString(words.Single())));

        double[][] v = [[], .. lines["v"].Select(words => Array.ConvertAll(words, Number))];
        int[][] faces = [.. lines["f"].Select(words => Array.ConvertAll(words, word => (int)Number(word)))];
        (int From, int To)[] edges = [.. faces.SelectMany(face => face.Zip([.. face[1..], face[0]]))];
        Assert.Equal(edges.Order(), edges.Select(edge => (edge.To, edge.From)).Order());
        Assert.Equal(6, faces.Sum(f => f[1..].Zip(f[2..], (b, c) => Determinant(v[f[0]], v[b], v[c])).Sum()), 1e-12);

        static double Number(string word) => double.Parse(word, CultureInfo.InvariantCulture);

        static double Determinant(double[] a, double[] b, double[] c) => Enumerable.Range(0, 3)
            .Sum(i => a[i] * ((b[(i + 1) % 3] * c[(i + 2) % 3]) - (b[(i + 2) % 3] * c[(i + 1) % 3])));
    }

    [Fact]
    public void TheHeaderAloneChoosesSpace()
    {
        scratch.Write("s.csv", Row + "d,0.1,0.5,0.5\n");
        (int code, string output, string messages) = scratch.Run("diagram s.csv --stats n.json");
        Assert.Equal(0, code);
        Assert.StartsWith("Sites: 4, cells: 3, faces: 2, edges: 0, vertices: 0.", output);
        Assert.Contains("1 row with an empty cell", messages);
        Assert.Equal(3, (int)JsonNode.Parse(scratch.Read("n.json"))!["regions"]!);
    }

    [Theory]
    [InlineData("x,y,z", "--x x --y y")]
    [InlineData("easting,northing,z", "")]
    [InlineData("x (m),y (m),z (m)", "")]
    public void OtherTablesWithHeightsStayPlanar(string header, string options)
    {
        scratch.Write("s.csv", $"{header}\n0,0,5\n1,1,high\n");
        Assert.StartsWith("Sites: 2, regions: 2,", scratch.Run($"diagram s.csv {options}").Output);
    }

    [Theory]
    [InlineData(Row, "--window 0,0,1,1 -o c.json", "six numbers")]
    [InlineData(Row, "--window 0,0,1,1,1,1 -o c.json", "It is empty")]
    [InlineData(Row, "--window 0,0,0,1,1,one", "'one' is not a number")]
    [InlineData(Row, "--periodic x", "--periodic needs --window")]
    [InlineData(Row, Box + " --periodic t", "must name axes")]
    [InlineData(Row, Box + " -o c.svg", "must be .json or .obj")]
    [InlineData(Row, "--kind tour", "--kind tour is for planar sites")]
    [InlineData(Row, "--verify -o c.obj", "--verify is for planar sites")]
    [InlineData(Row, "--z x", "one column")]
    [InlineData("x,y,z\n1,2,3\n1,2,\n", "-o c.json", "line 3: Column 'z' is empty")]
    [InlineData("x,y\n1,2\n", Box, "need a column 'z'")]
    [InlineData("x,y\n1,2\n", "-o c.json", "must be .geojson")]
    [InlineData("wkt\nPOINT Z (1 2 3)\n", Box, "columns x, y and z")]
    [InlineData("lon,lat,z\n1,2,3\n", Box, "in degrees")]
    public void BadInputIsRefusedAndNothingIsWritten(string table, string options, string cause)
    {
        scratch.Write("s.csv", table);
        (int code, _, string messages) = scratch.Run($"diagram s.csv {options}");
        Assert.Contains(cause, messages);
        Assert.Equal(2, code);
        Assert.Equal(["s.csv"], scratch.Names);
    }

    private JsonArray Cells() => JsonNode.Parse(scratch.Read("c.json"))!["cells"]!.AsArray();
}
