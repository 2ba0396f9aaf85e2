using System.Globalization;
using System.Text.RegularExpressions;
using ExactVoronoi.Formats;
using PuppeteerSharp;

namespace ExactVoronoi.Tests;

/// <summary>Uses the page as a person would. EXACTVORONOI_SCREENSHOTS names a folder for pictures of it.</summary>
public sealed partial class PageTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const string Town = "shops.csv --class class --area town.geojson --units m";

    private readonly Scratch scratch = new();
    private readonly List<string> faults = [];
    private IPage page = null!;

    public void Dispose()
    {
        page?.Dispose();
        scratch.Dispose();
        Assert.Empty(faults);
    }

    [Fact]
    public async Task PointingShowsTheShortestTourAndDrawsIt()
    {
        await Open(Town);
        SiteTable shops = SiteTable.Read(scratch.PathOf("shops.csv"));
        foreach ((int x, int y) in new[] { (300, 500), (620, 250), (480, 330) })
        {
            Point home = await PointAt(x, y);
            Choice best = Voronoi.Locate(shops.Points, TourModel.OnePerClass(shops.Classes("class")), [home])[0];
            string text = await Text("#place");
            Assert.Equal(best.Cost, Numbers(text)[0], 0.002 * best.Cost);
            Assert.Matches(string.Join(".*", best.Sites.Select(site => $@"\({shops.Ids[site]}\)")), text);

            // The middle of the first leg has the tour's color.
            Point stop = shops.Points[best.Sites[0]];
            (double middleX, double middleY) = await PixelOf(new Point((home.X + stop.X) / 2, (home.Y + stop.Y) / 2));
            await PointAt(x, y);
            int[] color = await Color("overlay", middleX, middleY);
            Assert.True(color is [> 180, < 150, < 120, _], string.Join(' ', color));
        }

        await Screenshot("tour");
        await PointAt(2, 2);
        Assert.Contains("outside the area", await Text("#place"));
    }

    [Fact]
    public async Task OtherKindsShowTheDistanceToEachSite()
    {
        scratch.Write("s.csv", "id,x,y\nwest,0,0\ntwin,0,0\neast,1000,0\n");
        await Open("s.csv --window -500,-500,1500,500", "nearest");
        Point home = await PointAt(200, 300);
        string text = await Text("#place li");
        Assert.StartsWith("west ", text);
        Assert.Equal(double.Hypot(home.X, home.Y), Numbers(text)[0], 0.2);
        await Press("n");
        await Press("n");
        Assert.StartsWith("Catchment of twinNo place", await Text("#catchment"));
    }

    [Fact]
    public async Task DistancesAreInTheDiagramsMetric()
    {
        scratch.Write("s.csv", "id,x,y\nwest,0,0\neast,1000,0\n");
        await Open("s.csv --metric l1 --window -500,-500,1500,500", "nearest");
        Point home = await PointAt(100, 250);
        Assert.Equal(Math.Abs(home.X) + Math.Abs(home.Y), Numbers(await Text("#place li"))[0], 0.3);
    }

    [Fact]
    public async Task ClickingASiteShowsItsCatchment()
    {
        await Open(Town);
        SiteTable shops = SiteTable.Read(scratch.PathOf("shops.csv"));
        Window town = StudyArea.Read(scratch.PathOf("town.geojson")).Window;
        Region[] regions = [.. Voronoi.Build(shops.Points, TourModel.OnePerClass(shops.Classes("class")), town).Regions
            .Where(region => region.Sites.Contains(0))];
        (double x, double y) = await PixelOf(shops.Points[0]);
        await page.Mouse.ClickAsync((decimal)x + 3, (decimal)y);

        string text = await Text("#catchment p");
        Assert.Equal("Catchment of Quayside Bakery (B1)", await Text("#catchment h2"));
        Assert.Equal(regions.Sum(region => region.Area), Numbers(text)[0] * (text.Contains("km²") ? 1e6 : 1), 100.0);
        Assert.Equal(regions.Length, Numbers(text)[1]);
        await Screenshot("catchment");
        await page.Mouse.ClickAsync(900, 20);
        Assert.StartsWith("Click a site", await Text("#catchment"));
    }

    [Fact]
    public async Task DraggingAndTheWheelKeepThePlaceUnderThePointer()
    {
        await Open(Town);
        (Point held, Point beside) = (await PointAt(400, 400), await PointAt(500, 400));
        await page.Mouse.MoveAsync(400, 400);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(450, 300);
        await page.Mouse.UpAsync();
        await page.Mouse.WheelAsync(0, -250);
        await Browser.Settle(page);

        (Point after, Point besideAfter) = (await PointAt(450, 300), await PointAt(550, 300));
        Assert.InRange(double.Hypot(after.X - held.X, after.Y - held.Y), 0, 0.2);
        Assert.Equal((beside.X - held.X) / 2, besideAfter.X - after.X, 0.3);
        await Screenshot("zoomed");
    }

    [Fact]
    public async Task TheKeyboardAloneDoesEverything()
    {
        await Open(Town);
        Point first = await Press("ArrowRight"), second = await Press("ArrowRight");
        Assert.StartsWith("Round trip: ", await Text("#place"));
        await Press("+");
        Point third = await Press("ArrowUp");
        Assert.Equal((second.X - first.X) / 1.6, third.Y - second.Y, 0.3);
        await page.Keyboard.DownAsync("Shift");
        Assert.Equal(8 * (third.Y - second.Y), third.X - (await Press("ArrowLeft")).X, 2.0);
        await page.Keyboard.UpAsync("Shift");

        await Press("n");
        Assert.Equal(new Point(1900, 2380), await Press("n"));
        await Press("Escape");
        Assert.StartsWith("Click a site", await Text("#catchment"));
        await Press("Enter");
        Assert.EndsWith("(B2)", await Text("#catchment h2"));

        // Past the three buttons is the search box.
        for (int i = 0; i < 4; i++)
        {
            await Press("Tab");
        }

        await page.Keyboard.TypeAsync("market oven");
        Assert.Equal(new Point(2330, 1400), await Press("Enter"));
    }

    [Fact]
    public async Task UsersMarkupIsShownAsText()
    {
        const string Name = "</script><!--<img src=x onerror=alert(1)>{{data}}&amp;";
        scratch.Write("s.csv", $"id,lon,lat,class\n{Name},24.9,60.1,<b>\nb,24.91,60.1,</title>\n");
        await Open("s.csv --class class --title </title><i>{{script}} --units <u>");
        await page.Keyboard.PressAsync("n");
        Assert.Equal($"Catchment of {Name}", await Text("#catchment h2"));
        Assert.Equal("</title><i>{{script}}", await Text("h1"));
        Assert.Empty(await page.QuerySelectorAllAsync("img, b, i, u"));
    }

    [Fact]
    public async Task WithTenThousandRegionsNoGestureOrTaskPaintsThemAll()
    {
        var random = new Random(7);
        Point[] sites = [.. Enumerable.Range(0, 9000).Select(_ => new Point(random.Next(99_999), random.Next(99_999)))];
        scratch.Write("s.csv", Earth.Table("x,y", sites));
        await Open("s.csv --units m --stats s.json");
        Assert.True(Numbers(scratch.Read("s.json"))[1] >= 10_000);
        await PointAt(400, 400);
        await Screenshot("large");

        // Counts the shapes that are filled in one go: a microtask runs only once the script lets go.
        await page.EvaluateExpressionAsync("""
            { const fill = CanvasRenderingContext2D.prototype.fill;
              let run = 0;
              Object.assign(window, { longestRun: 0, total: 0 });
              CanvasRenderingContext2D.prototype.fill = function (rule) {
                if (run++ === 0) queueMicrotask(() => { longestRun = Math.max(longestRun, run); run = 0; });
                total++;
                fill.call(this, rule);
              }; }
            """);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(430, 420, new() { Steps = 10 });
        await page.Mouse.UpAsync();
        await Browser.Settle(page);
        int[] counts = await page.EvaluateExpressionAsync<int[]>("[longestRun, total]");
        Assert.True(counts is [< 9_000, > 10_000], string.Join(' ', counts));
        Assert.Equal(255, (await Color("detail", 470, 400))[3]);
    }

    [Fact]
    public async Task ACircleIsDrawnAndItsDistanceIsToItsRim()
    {
        scratch.Write("s.csv", "id,x,y,r\nbig,30,50,20\nsmall,90,50,2\n");
        await Open("s.csv --radius r --window 0,0,100,100", "nearest");
        (double x, double y) = await PixelOf(new Point(30, 90));
        Point place = await PointAt((int)x, (int)y);
        Assert.Equal(double.Hypot(place.X - 30, place.Y - 50) - 20, Numbers(await Text("#place"))[0], 0.05);
        (double insideX, double insideY) = await PixelOf(new Point(30, 40));
        Assert.NotEqual(await Color("detail", x, y), await Color("detail", insideX, insideY));
        await Screenshot("circles");
    }

    [Fact]
    public async Task TheDistanceToAShapeIsToItsNearestPointAndAClickOnItChoosesIt()
    {
        scratch.Write("s.csv", """
            id,wkt
            road,"LINESTRING (10 10, 90 10, 90 40)"
            yard,"POLYGON ((20 60, 50 60, 50 90, 20 90, 20 60), (30 70, 40 70, 40 80, 30 70))"
            wells,"MULTIPOINT (70 70, 80 90)"
            """);
        await Open("s.csv --window 0,0,100,100", "nearest");
        (double x, double y) = await PixelOf(new Point(25, 30));
        Point place = await PointAt((int)x, (int)y);
        Assert.Equal(place.Y - 10, Numbers(await Text("#place"))[0], 0.05);
        await Screenshot("shapes");
        (x, y) = await PixelOf(new Point(25, 10));
        await page.Mouse.ClickAsync((decimal)x, (decimal)y);
        Assert.StartsWith("Catchment of road", await Text("#catchment"));
    }

    private static double[] Numbers(string text) =>
        [.. Number().Matches(text).Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))];

    [GeneratedRegex(@"-?[0-9]+(,[0-9]{3})*(\.[0-9]+)?")]
    private static partial Regex Number();

    private async Task Open(string input, string kind = "tour")
    {
        Browser.Find();
        scratch.CopySamples();
        Assert.Equal(0, scratch.Run($"diagram {input} --kind {kind} -o d.html").Code);
        page = await browser.Open(scratch.PathOf("d.html"), faults);
    }

    private async Task<string> Text(string selector)
    {
        await Browser.Settle(page);
        return await page.EvaluateFunctionAsync<string>("s => document.querySelector(s).textContent", selector);
    }

    private async Task<Point> Place() => Numbers(await Text(".coordinates")) is [double x, double y]
        ? new(x, y)
        : default;

    private async Task<Point> PointAt(int x, int y)
    {
        await page.Mouse.MoveAsync(x, y);
        return await Place();
    }

    private async Task<Point> Press(string key)
    {
        await page.Keyboard.PressAsync(key);
        return await Place();
    }

    private async Task<(double X, double Y)> PixelOf(Point place)
    {
        (Point origin, Point across) = (await PointAt(100, 100), await PointAt(900, 100));
        double scale = 800 / (across.X - origin.X);
        return (100 + ((place.X - origin.X) * scale), 100 - ((place.Y - origin.Y) * scale));
    }

    private Task<int[]> Color(string canvas, double x, double y) => page.EvaluateFunctionAsync<int[]>(
        "(id, x, y) => [...document.getElementById(id).getContext('2d').getImageData(x, y, 1, 1).data]", canvas, x, y);

    private Task Screenshot(string name) =>
        Environment.GetEnvironmentVariable("EXACTVORONOI_SCREENSHOTS") is string folder
        ? page.ScreenshotAsync(Path.Join(folder, $"{name}.png"))
        : Task.CompletedTask;
}
