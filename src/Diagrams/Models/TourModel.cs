using System.Collections.Concurrent;
using ExactVoronoi.Curved;
using ExactVoronoi.Numerics;
using ExactVoronoi.Polygonal;
using ExactVoronoi.Subdivisions;

namespace ExactVoronoi;

/// <summary>
/// Labels are tours (Ohyama and Suzuki 2000, section 3). From x, the tour through p1, ..., pk costs
/// |x - p1| + |p1 - p2| + ... + |pk - x|, and an open tour leaves out the last term.
/// </summary>
public sealed class TourModel : Model
{
    /// <summary>The most stops, or classes, that a tour can have.</summary>
    public const int MaxStops = 8;

    private TourModel(int stops, SiteClasses? classes, bool fixedOrder, bool open)
    {
        if (stops is < 2 or > MaxStops)
        {
            throw classes is null
                ? new ArgumentOutOfRangeException(nameof(stops), $"A tour has 2 to {MaxStops} stops, not {stops}.")
                : new ArgumentException($"A tour visits 2 to {MaxStops} classes, not {stops}.", nameof(classes));
        }

        (Stops, SiteClasses, HasFixedOrder, IsOpen) = (stops, classes, fixedOrder, open);
    }

    /// <summary>The number of stops.</summary>
    public int Stops { get; }

    /// <summary>The classes that a tour visits. Empty if any sites will do.</summary>
    public IReadOnlyList<string> Classes => (SiteClasses?.Names ?? []).AsReadOnly();

    /// <summary>Whether the classes are visited in the order of <see cref="Classes"/>.</summary>
    public bool HasFixedOrder { get; }

    /// <summary>Whether the tour ends at its last stop, with no way back.</summary>
    public bool IsOpen { get; }

    internal TourRule Rule => new(Stops, SiteClasses, HasFixedOrder, IsOpen);

    internal override SiteClasses? SiteClasses { get; }

    /// <summary>Round trips through any sites, all different (equation 3.3).</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The stops are not between 2 and <see cref="MaxStops"/>.
    /// </exception>
    public static TourModel Through(int stops) => new(stops, null, fixedOrder: false, open: false);

    /// <summary>Round trips through one site of each class, in any order (equation 3.13).</summary>
    /// <param name="classes">Each site's class, in the sites' order.</param>
    /// <param name="chosen">The classes to visit. The default is all.</param>
    /// <exception cref="ArgumentException">A class is empty or unknown, or there are too few or too many.</exception>
    public static TourModel OnePerClass(IEnumerable<string> classes, IEnumerable<string>? chosen = null)
    {
        var used = new SiteClasses(classes, chosen);
        return new TourModel(used.Names.Length, used, fixedOrder: false, open: false);
    }

    /// <summary>Round trips through one site of each chosen class, in the given order (equation 3.15).</summary>
    /// <param name="classes">Each site's class, in the sites' order.</param>
    /// <param name="chosen">The classes to visit, first to last.</param>
    /// <exception cref="ArgumentException">A class is empty or unknown, or there are too few or too many.</exception>
    public static TourModel InSequence(IEnumerable<string> classes, IEnumerable<string> chosen)
    {
        ArgumentNullException.ThrowIfNull(chosen);
        var used = new SiteClasses(classes, chosen);
        return new TourModel(used.Names.Length, used, fixedOrder: true, open: false);
    }

    /// <summary>The same tours with no way back.</summary>
    public TourModel AsOpen() => new(Stops, SiteClasses, HasFixedOrder, open: true) { Metric = Metric };

    private protected override Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options)
    {
        // Finding the vertices takes about this share of the time, and joining them the rest.
        const double SearchShare = 0.75;
        using var context = new SearchContext(new TourSites(sites, Rule), options.CancellationToken);
        var outline = Outline.Of(window, sites.Scale);
        var progress = new ProgressMeter(options.Progress);
        var partition = new RoutePartition(
            SiteSearch.Root(context, outline.Surround),
            outline,
            point => window.Contains(sites.Scale.ToWorld((RationalPoint)point)),
            options.Threads,
            progress.Part(SearchShare),
            options.CancellationToken);
        Envelope envelope = EnvelopeBuilder.Build(
            context.Sites.Foci, outline, partition.TilesWithFeatures(), sites.Scale, options.Threads,
            progress.Part(1 - SearchShare), options.CancellationToken, partition);
        partition.ForgetFeatures();
        progress.Finish();
        return envelope.ToDiagram(sites, window, options.Threads);
    }

    private protected override Func<ExactPoint, Choice> EuclideanChooser(PointSet sites)
    {
        var usable = new TourSites(sites, Rule);
        var contexts = new ConcurrentBag<SearchContext>();
        return world =>
        {
            RationalPoint point = sites.Scale.ToUnits(world.Value);
            (Interval x, Interval y) = (point.X.ToInterval(), point.Y.ToInterval());
            SearchContext context = contexts.TryTake(out SearchContext? idle) ? idle
                : new SearchContext(usable, CancellationToken.None);
            var cell = Quadrilateral.Of(new Box(x.Low, y.Low, x.High, y.High));
            Route best = Route.Cheapest(ScopeSearch.ListAll(context, cell, null).ToRoutes(), point)[0];
            contexts.Add(context);
            return new Choice(best.Sites, best.ExactCost(point).Times(sites.Scale.Unit));
        };
    }

    private protected override CandidateSet RaceOf(PointSet sites, UnitBall ball)
    {
        var usable = new TourSites(sites, Rule);
        return new TourCandidates(new MetricTourSites(usable, new MetricDistances(sites.Units, ball)), usable.Usable);
    }
}
