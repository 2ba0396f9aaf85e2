using System.Diagnostics;
using ExactVoronoi.Tests;
using ExactVoronoi.Tests.Circles;
using ExactVoronoi.Tests.Metrics;
using ExactVoronoi.Tests.Shapes;
using ExactVoronoi.Tests.Straight;
using ExactVoronoi.Tests.Tours;

namespace ExactVoronoi.Soak;

/// <summary>Builds one diagram and compares it with its oracle. An exception or a hang is a fault too.</summary>
internal sealed class Trial(TimeSpan hang)
{
    public Outcome Tour(Scenario scenario, bool measure)
    {
        var clock = Stopwatch.StartNew();
        int spots = 0;
        string? fault = Watch(options =>
        {
            Diagram diagram = scenario.Build(options);
            clock.Stop();
            spots = diagram.Certificate.Unresolved.Count;
            return new TourCheck(scenario, diagram).Fault(measure);
        });
        return new Outcome(fault, spots, clock.Elapsed.TotalSeconds);
    }

    /// <summary>One of the straight-edged models, on a scenario's sites and window.</summary>
    public string? Straight(Scenario scenario, int kind)
    {
        string[] classes = [.. scenario.Sites.Select((_, site) => $"{scenario.Classes?[site] ?? site % 2}")];
        Model model = (kind % 5) switch
        {
            0 => new NearestModel(),
            1 => new FarthestModel(),
            2 => new OrderModel(scenario.Stops),
            3 => new OrderedModel(Math.Min(scenario.Stops, 3)),
            _ => new MultipleModel(classes),
        };
        string? fault = Watch(options =>
        {
            DiagramOracle.Check(Voronoi.Build(scenario.Sites, model, scenario.Window, options), model, classes);
            return null;
        });
        return fault is null ? null : $"{model}: {fault}\n  {scenario}";
    }

    /// <summary>
    /// One of the six kinds of model under an A-metric, or else the nearest of many sites by both builders.
    /// </summary>
    public string? Metric(Layout layout, int seed, int round) => Watch(options =>
    {
        if (round % 8 < 6)
        {
            MetricScene.Of(layout, seed, (ModelKind)(round % 8)).CheckAreas(options);
        }
        else
        {
            MetricScene.CheckBuildersAgree(MetricScene.DrawLarge(layout, new Random(seed)), options);
        }

        return null;
    });

    /// <summary>A scene of circles. One in eight has many, and one in four is verified too.</summary>
    public string? Circles(CircleLayout layout, int seed, int round) =>
        Circles(CircleScene.Of(layout, seed, round % 8 == 7 ? 60 : null), verify: round % 4 == 0, allowSpots: true);

    public string? Circles(CircleScene scene, bool verify, bool allowSpots)
    {
        string? fault = Watch(options =>
        {
            Diagram diagram = scene.Build(options);
            if (verify)
            {
                diagram.Verify(null, options.CancellationToken);
            }

            return allowSpots ||
                diagram.Certificate.Unresolved is [] ? new CircleCheck(scene, diagram).Fault() : "a spot";
        });
        return fault is null ? null : $"{fault}\n  {scene}";
    }

    /// <summary>A scene of shapes, which is verified too. One in sixteen has many.</summary>
    public string? Shapes(ShapeLayout layout, int seed, int round)
    {
        var scene = ShapeScene.Of(layout, seed, round % 16 == 15 ? 40 : null);
        string? fault = Watch(options =>
        {
            Diagram diagram = scene.Build(options);
            diagram.Verify(null, options.CancellationToken);
            new ShapeCheck(scene, diagram).AssertAll(options);
            return null;
        });
        return fault is null ? null : $"{fault}\n  {scene}";
    }

    /// <summary>Drops sites for as long as a failure remains, unless each try is slow.</summary>
    public Scenario Shrink(Scenario failing, Outcome outcome) =>
        outcome.Seconds < 1 &&
        failing.Smaller.FirstOrDefault(smaller => Tour(smaller, measure: true).Fault is not null) is { } smaller
            ? Shrink(smaller, outcome)
            : failing;

    private string? Watch(Func<BuildOptions, string?> check)
    {
        using var watchdog = new CancellationTokenSource(hang);
        try
        {
            return check(new BuildOptions { Threads = 1, CancellationToken = watchdog.Token });
        }
        catch (Exception exception)
        {
            return exception is OperationCanceledException ? "no answer in time" : exception.ToString();
        }
    }
}
