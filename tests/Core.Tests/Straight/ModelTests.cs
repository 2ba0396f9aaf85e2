namespace ExactVoronoi.Tests.Straight;

public class ModelTests
{
    private static readonly Point[] Three = [new(0, 0), new(6, 0), new(0, 8)];
    private static readonly Window Square = Window.Rectangle(-10.0, -10.0, 10.0, 10.0);

    [Fact]
    public void ACostIsTheSumOfTheDistancesToTheLabel()
    {
        Model[] models = [new NearestModel(), new FarthestModel(), new OrderModel(2), new OrderedModel(2),
            new MultipleModel(["a", "a", "b"], ["b", "a"])];
        Assert.Equal(
            [("2", 6), ("0", 10), ("1 2", 14), ("2 1", 14), ("2 1", 14)],
            models.Select(model => Voronoi.Locate(Three, model, [new(6, 8)])[0])
                .Select(choice => (string.Join(' ', choice.Sites), choice.Cost)));
    }

    [Fact]
    public void TheFrontDoorsBuildTheirModels()
    {
        Diagram[] diagrams = [
            Voronoi.Nearest(Three, Square), Voronoi.Farthest(Three, Square), Voronoi.Order(Three, 2, Square),
            Voronoi.Ordered(Three, 2, Square), Voronoi.Multiple(Three, ["a", "b", "b"], Square)];
        Assert.Equal(
            ["2", "0", "1 2", "2 1", "0 2"],
            diagrams.Select(diagram => string.Join(' ', diagram.Locate(new Point(6, 8)).Sites)));
    }

    [Fact]
    public void ModelsThatDoNotFitAreRefusedWithTheCause()
    {
        static string Refusal(Func<object> call) => Assert.ThrowsAny<ArgumentException>(call).Message;
        Point[] many = [.. Enumerable.Range(0, 5000).Select(i => new Point(i, i % 7))];
        Assert.Contains("at least one site", Refusal(() => Voronoi.Nearest([], Square)));
        Assert.Contains("at least one site", Refusal(() => Voronoi.Locate([], new FarthestModel(), Three)));
        Assert.Contains("at least 1, not 0", Refusal(() => new OrderModel(0)));
        Assert.Contains("at least 4 sites, but there are 3", Refusal(() => Voronoi.Ordered(Three, 4, Square)));
        Assert.Contains("at least 4 sites", Refusal(() => Voronoi.Locate(Three, new OrderModel(4), Three)));
        Assert.Contains("3 sites but 2 class", Refusal(() => Voronoi.Multiple(Three, ["a", "b"], Square)));
        Assert.Contains("at least one class", Refusal(() => new MultipleModel(["a"], [])));
        Assert.Contains("too large", Refusal(() => Voronoi.Order(many, 2500, Square)));
        Assert.Contains("too large", Refusal(() => Voronoi.Ordered(many, 30, Square)));
        Assert.Contains("too large", Refusal(() => Voronoi.Multiple(many, many.Select((_, i) => $"{i / 2}"), Square)));
        Assert.Equal(4999, Voronoi.Order(many, 4999, Square).Regions[0].Sites.Count);
    }

    [Theory]
    [InlineData("nearest")]
    [InlineData("farthest")]
    [InlineData("order")]
    [InlineData("ordered")]
    [InlineData("multiple")]
    public void ABuildReportsRisingProgressAndCanBeCancelled(string kind)
    {
        var scene = Scene.Draw(new Random(4), 30);
        (Model model, List<double> reports) = (scene.Model(kind), []);
        Voronoi.Build(scene.Sites, model, Square, new() { Progress = new Listener(reports.Add) });
        Assert.Equal(reports.Distinct().Order(), reports);
        Assert.True(reports is [> 0 and < 1, .., 1]);

        using var source = new CancellationTokenSource();
        var options =
            new BuildOptions { CancellationToken = source.Token, Progress = new Listener(_ => source.Cancel()) };
        Assert.ThrowsAny<OperationCanceledException>(() => Voronoi.Build(scene.Sites, model, Square, options));
    }

    private sealed class Listener(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
