using System.Collections.Concurrent;
using ExactVoronoi.Envelopes;
using ExactVoronoi.Metrics;
using ExactVoronoi.Numerics;
using ExactVoronoi.Tours;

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
        var usable = new TourSites(sites, this);
        using var finders = new ThreadLocal<TourFinder>(() => new TourFinder(usable, options.CancellationToken));
        var outline = Outline.Of(window, sites.Scale);
        Tile<Route> tiles = TourTile.Root(usable, outline.Surround, finders);
        var progress = new ProgressMeter(options.Progress);
        return EnvelopeBuilder.Build(
            usable.Foci, outline, tiles, sites.Scale, options.Threads, progress, options.CancellationToken)
            .ToDiagram(sites, window, options.Threads);
    }

    private protected override Func<ExactPoint, Choice> EuclideanChooser(PointSet sites)
    {
        var usable = new TourSites(sites, this);
        var finders = new ConcurrentBag<TourFinder>();
        return world =>
        {
            RationalPoint point = sites.Scale.ToUnits(world.Value);
            TourFinder finder = finders.TryTake(out TourFinder? idle) ? idle
                : new TourFinder(usable, CancellationToken.None);
            finder.Enter(Patch.Covering(point.X.ToInterval(), point.Y.ToInterval()), null);
            Route best = Route.Cheapest(finder.Candidates(int.MaxValue, long.MaxValue)!, point)[0];
            finders.Add(finder);
            return new Choice(best.Sites, best.ExactCost(point).Times(sites.Scale.Unit));
        };
    }

    private protected override Race RaceOf(PointSet sites, UnitBall ball)
    {
        var usable = new TourSites(sites, this);
        return new TourRace(new TourGround(usable, new Gauge(sites.Units, ball)), usable.Usable);
    }
}
