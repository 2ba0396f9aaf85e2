using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;

namespace ExactVoronoi.Tests;

public sealed class CatchmentCommandTests : IDisposable
{
    private const string Two = "two.csv --window 0,0,10,10";
    private const double HalfOfTannerSherratt = 6.278072437864; // 2π erf(2.5)²

    private readonly Scratch scratch = new();

    public CatchmentCommandTests()
    {
        scratch.Write("two.csv", "id,x,y,class,r\n=a,2,5,bank,1\n<b>,8,5,cafe,1\n");
        scratch.Write("homes.csv", "id,x,y,people\nh,5,1,2\nh,6,1,0.5\nh,10,10,4\nh,11,1,8\n");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void CatchmentsCountEachPointOnceAndTellOfThoseOutside()
    {
        (int code, string output, string messages) =
            scratch.Run($"catchments {Two} --demand homes.csv --weight people");
        Assert.Equal((0, "id,area,demand\n'=a,50,2\n<b>,50,4.5\n"), (code, output));
        Assert.Contains("outside the window: 1 point, the first on line 5", messages);
    }

    [Theory]
    [InlineData("--kind order", 100)]
    [InlineData("--kind tour --class class", 100)]
    [InlineData("--radius r", 50)]
    [InlineData("--kind tour --skips-nearest", 0)]
    [InlineData("--density tanner-sherratt", HalfOfTannerSherratt)]
    public void CatchmentsFollowTheModelAndTheDensity(string options, double demand)
    {
        Assert.Equal(0, scratch.Run($"catchments {Two} {options} -o out.csv").Code);
        Assert.Equal(demand, Number(scratch.Read("out.csv").Split('\n')[1].Split(',')[2]), 1e-10);
    }

    [Theory]
    [InlineData("w.csv", "x;y;w\n1,5;1;1.200,5\n2;2;1.000\n", "2200.5")]
    [InlineData("w.csv", "x,y,w\n1.5,1,\"1,200.5\"\n2,2,1.000\n", "1201.5")]
    [InlineData("w.csv", "x;y;w\n1,5;1;1,250\n", "1.25")]
    [InlineData("w.csv", "wkt,w\nPOINT (1 1),1e3\n", "1000")]
    [InlineData(
        "w.geojson",
        """{"type":"Feature","properties":{"w":1.250},"geometry":{"type":"Point","coordinates":[1,1]}}""",
        "1.25")]
    public void WeightsAreReadWithTheFilesDecimalMark(string name, string text, string sum)
    {
        scratch.Write(name, text);
        Assert.Contains($"'=a,50,{sum}\n", scratch.Run($"catchments {Two} --demand {name} --weight w").Output);
    }

    [Theory]
    [InlineData("x,y,w\n1,1,1\n2,2,-3\n", "w.csv, line 3: Column 'w' has '-3'. A weight cannot be negative.")]
    [InlineData("x,y,w\n1,1,\n", "w.csv, line 2: Column 'w' is empty.")]
    [InlineData("x,y,w\n1,1,NaN\n", "line 2: Column 'w' has 'NaN', which is not a number.")]
    [InlineData("x,y,w\n1,1,1e999\n", "line 2: Column 'w' has '1e999', which is out of range")]
    [InlineData("x;y;w\n1;1;1.250\n", "line 2: '1.250' could have three decimals or be in the thousands.")]
    [InlineData("x,y,w\n1,1,0\n", "All weights in column 'w' are zero")]
    [InlineData("x,y,w\n1,1,0\n20,20,1\n", "None of the demand is inside the window.")]
    [InlineData("x,y,v\n1,1,1\n", "lacks the column 'w'")]
    public void BadDemandNamesItsPlace(string text, string message)
    {
        scratch.Write("w.csv", text);
        Refused($"catchments {Two} --demand w.csv --weight w -o out.csv", message);
    }

    [Theory]
    [InlineData("catchments", "--weight people", "--weight needs --demand FILE.")]
    [InlineData("catchments", "--density flat", "--density must be uniform, tanner-sherratt or newling")]
    [InlineData("catchments", "--density newling --demand homes.csv", "not both")]
    [InlineData("catchments", "--demand homes.csv -o homes.csv", "homes.csv")]
    [InlineData("enter", "--kind tour --class class", "Give --as CLASS. The facility must have one of the model's")]
    [InlineData("enter", "--kind multiple --class class --as pub", "--as 'pub': The facility must have one of")]
    [InlineData("enter", "--as cafe", "--as 'cafe': The model has no classes.")]
    [InlineData("enter", "--radius r", "sites are points")]
    [InlineData("enter", "--kind order -k 4", "two.csv: A label has 4 sites")]
    [InlineData("enter", "--at 1", "--at 1: Two numbers are needed")]
    [InlineData("enter", "--at 1,x", "'x' is not a number")]
    [InlineData("enter", "--at 1,1 --step 2", "Give --at or --step, not both")]
    [InlineData("enter", "--search 5,5,1,1", "--search 5,5,1,1:")]
    [InlineData("enter", "--step 0", "--step must be a positive number")]
    [InlineData("enter", "--step 0.001", "--step is too small")]
    [InlineData("enter", "-o out.dxf", "must be .json, .csv, .svg or .html")]
    [InlineData("relocate", "", "--site")]
    [InlineData("relocate", "--site c", "--site 'c': No site has this id.")]
    [InlineData("relocate", "--site =a --kind multiple --class class --classes cafe", "--site '=a': The facility must")]
    public void BadOptionsAreRefused(string command, string options, string message) =>
        Refused($"{command} {Two} {options}", message);

    [Fact]
    public void ShapesShareTheWindowsDemandAndTheFirstTakesAVertex()
    {
        // All three are 3 from (5, 5), and the edges beside the line are parabolas.
        scratch.Write("shapes.csv", "wkt\nPOINT (8 5)\n\"LINESTRING (1 2, 9 2)\"\nPOINT (2 5)\n");
        scratch.Write("middle.csv", "x,y\n5,5\n");
        double[] Demands(string options) =>
            [.. scratch.Run($"catchments shapes.csv --window 0,0,10,10 {options}").Output
                .TrimEnd().Split('\n').Skip(1).Select(row => Number(row.Split(',')[2]))];
        Assert.Equal([1, 0, 0], Demands("--demand middle.csv"));
        Assert.Equal(2 * HalfOfTannerSherratt, Demands("--density tanner-sherratt").Sum(), 1e-10);
        Refused("enter shapes.csv", "shapes.csv, line 3");
    }

    [Fact]
    public void UnderL1TheEarlierRowTakesTheAreasOfTies()
    {
        // The sites tie in two squares of 2 by 2, and share the rest equally.
        scratch.Write("pair.csv", "x,y\n2,2\n8,8\n");
        string options = "pair.csv --window 0,0,10,10 --metric l1";
        Assert.Equal("id,area,demand\n1,54,54\n2,46,46\n", scratch.Run($"catchments {options}").Output);
        Assert.Contains("\"area\": 54,", scratch.Run($"relocate {options} --site 1 --at 2,2").Output);
        Assert.Contains("\"area\": 46,", scratch.Run($"enter {options} --where x=2 --at 8,8").Output);
    }

    [Fact]
    public void OnePositionIsMeasured()
    {
        JsonElement result = JsonElement.Parse(scratch.Run($"enter {Two} --at 5,5 --demand homes.csv").Output);
        Assert.Equal("[5, 5]", result.GetProperty("location").GetRawText());
        Assert.Equal((30, 2), (result.GetProperty("area").GetDouble(), result.GetProperty("demand").GetDouble()));

        JsonElement moved = JsonElement.Parse(scratch.Run($"relocate {Two} --site <b> --at -4,5").Output);
        Assert.Equal(0, moved.GetProperty("area").GetDouble());
    }

    [Fact]
    public void ASearchWritesItsResultItsSurfaceAndItsPictures()
    {
        string outputs = "-o out.json -o out.csv -o out.svg -o out.html";
        Assert.Equal(0, scratch.Run($"relocate {Two} --site <b> --search 4,4,6,6 --step 1 {outputs}").Code);
        JsonElement result = JsonElement.Parse(scratch.Read("out.json"));
        Assert.Equal(4, result.GetProperty("location")[0].GetDouble(), 1e-6);
        Assert.True(result.GetProperty("converged").GetBoolean());
        Assert.Equal("local", result.GetProperty("optimum").GetString());
        Assert.Equal(result.GetProperty("iterations").GetInt32() + 1, result.GetProperty("history").GetArrayLength());
        string[] nodes = scratch.Read("out.csv").TrimEnd().Split('\n');
        Assert.Equal((10, "x,y,demand", "4,5,70"), (nodes.Length, nodes[0], nodes[4]));

        XDocument picture = XDocument.Parse(scratch.Read("out.svg"));
        Assert.Superset(
            new HashSet<string?> { "surface", "catchment", "facility", "history", "key" },
            picture.Descendants().Select(element => (string?)element.Attribute("id")).ToHashSet());
        Assert.Contains("Where site <b> should move", picture.Root!.Value);
        Assert.DoesNotContain("<b>", scratch.Read("out.html"));
    }

    [Fact]
    public void DegreesGoInAndComeOut()
    {
        scratch.Write("shops.csv", "id,lon,lat\na,9.5,47.1\nb,9.52,47.1\nc,9.51,47.12\n");
        scratch.Write("people.csv", "lon,lat\n9.501,47.1\n9.519,47.1\n9.518,47.101\n");
        string[] rows = scratch.Run("catchments shops.csv --demand people.csv").Output.TrimEnd().Split('\n');
        Assert.Equal(["demand", "1", "2", "0"], rows.Select(row => row.Split(',')[2]));

        string search = "--search 9.515,47.095,9.525,47.105 --step 200";
        JsonElement best = JsonElement.Parse(scratch.Run($"enter shops.csv --demand people.csv {search}").Output);
        Assert.Equal(2, best.GetProperty("demand").GetDouble());
        Assert.Equal(9.519, best.GetProperty("location")[0].GetDouble(), 0.002);

        JsonElement onSite = JsonElement.Parse(scratch.Run("enter shops.csv --kind tour --at 9.52,47.1").Output);
        Assert.Equal("[9.52, 47.1]", onSite.GetProperty("location").GetRawText());
        Assert.Equal("b", onSite.GetProperty("on_site").GetString());
        Refused("enter shops.csv --at 500,100", "is no longitude and latitude");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private void Refused(string commandLine, string message)
    {
        string[] before = scratch.Names;
        (int code, string output, string messages) = scratch.Run(commandLine);
        Assert.Contains(message, messages);
        Assert.Equal((2, ""), (code, output));
        Assert.Equal(before, scratch.Names);
    }
}
