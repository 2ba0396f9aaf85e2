using System.Text.Json;
using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Writers.Dxf;

namespace ExactVoronoi.Tests;

public sealed class DxfTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void TheTownsSplinesLieWhereTheirTwoToursTie()
    {
        const double Tolerance = 0.001;
        scratch.CopySamples();
        Drawing drawing = Draw("shops.csv --class class --area town.geojson --units m --tolerance 0.001");
        SiteTable table = SiteTable.Read(scratch.PathOf("shops.csv"));
        Dictionary<string, Point> shops = table.Ids.Zip(table.Points).ToDictionary();

        Assert.Equal(6, drawing.Units);
        Assert.Equal(5, drawing.Entities.Count(entity => entity is { Type: "POINT", Layer: "SITES_bakery" }));
        Assert.All(
            drawing.Entities.Where(entity => entity.Layer == "OUTLINE"), side => Assert.Equal("LINE", side.Type));
        foreach ((string layer, int degree, double limit)
            in new[] { ("EDGES_HYPERBOLA", 2, 1e-9), ("EDGES_FOUR_FOCUS", 3, Tolerance) })
        {
            Entity[] splines = [.. drawing.Entities.Where(entity => entity.Layer == layer)];
            Assert.NotEmpty(splines);
            Assert.All(splines, spline => Assert.Equal(degree, spline.Degree));
            Assert.InRange(splines.Max(spline => spline.Points.Max(p => Miss(new(p[0], p[1]), spline.Data))), 0, limit);
        }

        // The difference of the two costs over its steepest slope nearby is the distance from the curve.
        double Miss(Point x, string[] labels)
        {
            double slope =
                double.Hypot(Gap(x with { X = x.X + 1e-3 }) - Gap(x), Gap(x with { Y = x.Y + 1e-3 }) - Gap(x)) / 1e-3;
            return Math.Abs(Gap(x)) / slope;

            double Gap(Point p) => Cost(p, labels[0]) - Cost(p, labels[1]);
        }

        double Cost(Point home, string label)
        {
            Point[] route = [home, .. label.Split('|').Select(id => shops[id]), home];
            return route.Zip(route[1..], (p, q) => double.Hypot(p.X - q.X, p.Y - q.Y)).Sum();
        }
    }

    [Fact]
    public void CirclesAreDrawnAndTheirEdgesAreEquallyFarFromBoth()
    {
        scratch.Write("s.csv", "id,x,y,r\na,0,0,3\nb,10,0,0\n");
        Drawing drawing = Draw("s.csv --radius r", "nearest");
        Entity circle = Assert.Single(drawing.Entities, entity => entity.Type == "CIRCLE");
        Assert.Equal(("SITES", "a"), (circle.Layer, circle.Data[0]));
        Assert.All(circle.Points, p => Assert.Equal(3, double.Hypot(p[0], p[1]), 1e-3));
        Assert.All(
            Assert.Single(drawing.Entities, entity => entity.Layer == "EDGES_HYPERBOLA").Points,
            p => Assert.Equal(double.Hypot(p[0], p[1]) - 3, double.Hypot(p[0] - 10, p[1]), 1e-13));
    }

    /// <summary>Between the point (0, 2) and the x axis lies y = x² / 4 + 1.</summary>
    [Fact]
    public void ShapesAreDrawnAndAParabolaIsExact()
    {
        scratch.Write("s.wkt", "POINT (0 2)\nLINESTRING (-9 0, 9 0)\nPOLYGON ((50 0, 60 0, 60 8, 50 0))");
        Drawing drawing = Draw("s.wkt --window -4,-1,4,9", "nearest");
        Assert.Equal(
            [("POINT", "1", 1), ("LWPOLYLINE", "2", 2), ("LWPOLYLINE", "3", 4)],
            drawing.Entities.Where(one => one.Layer == "SITES").Select(e => (e.Type, e.Data[0], e.Points.Length)));
        Entity parabola = Assert.Single(drawing.Entities, entity => entity.Layer == "EDGES_PARABOLA");
        Assert.Equal(2, parabola.Degree);
        Assert.All(parabola.Points, p => Assert.Equal((p[0] * p[0] / 4) + 1, p[1], 1e-14));
    }

    [Fact]
    public void UsersTextCannotEndAnEntityOrNameALayer()
    {
        scratch.Write("s.csv", "id,x,y,class\n\"a\n  0\nEOF\",0,0,\"a<b>/\n\"\nÖl 薬局,5,1,A<B>*\n");
        Drawing drawing = Draw("s.csv --class class");
        Assert.Equal(
            ["a   0 EOF", "Öl 薬局", "a   0 EOF|Öl 薬局"], drawing.Entities.Select(entity => entity.Text).OfType<string>());
        Assert.Equal(
            ["SITES_a_b__", "SITES_A_B___2"],
            drawing.Entities.Where(entity => entity.Type == "POINT").Select(site => site.Layer));
    }

    [Theory]
    [InlineData("50% off, C:\\x", "50% off, C:\\x")]
    [InlineData("%%d %<x", "%%%%%%d %%%<x")]
    [InlineData("^J \\U+0041", "^ J \\U+005CU+0041")]
    public void CodesInTextAreDisarmed(string text, string written) =>
        Assert.Equal(written, TagWriter.Escape(text, shown: true));

    private Drawing Draw(string input, string kind = "tour")
    {
        Assert.Equal(0, scratch.Run($"diagram {input} --kind {kind} -o d.dxf").Code);
        Drawing drawing = JsonSerializer.Deserialize<Drawing>(
            Checker.Python("ezdxf", "read_dxf.py", scratch.PathOf("d.dxf")), JsonSerializerOptions.Web)!;
        Assert.Empty(drawing.Faults);
        Assert.All(drawing.Entities, entity => Assert.Contains(entity.Layer, drawing.Layers));
        return drawing;
    }

    private sealed record Drawing(string[] Faults, int Units, string[] Layers, Entity[] Entities);

    private sealed record Entity(
        string Type, string Layer, int? Degree, string? Text, string[] Data, double[][] Points);
}
