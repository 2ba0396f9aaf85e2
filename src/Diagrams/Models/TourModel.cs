using ExactVoronoi.Bisectors;
using ExactVoronoi.Curved;
using ExactVoronoi.Polygonal;
using ExactVoronoi.Verification;

namespace ExactVoronoi;

/// <summary>
/// Labels are tours (Ohyama and Suzuki 2000, section 3). From x, the tour through p1, ..., pk costs
/// |x - p1| + |p1 - p2| + ... + |pk - x|, and an open tour leaves out the last term.
/// </summary>
public sealed class TourModel : Model
{
    /// <summary>The most stops, or classes, that a tour can have.</summary>
    public const int MaxStops = TourRule.MaxStops;

    private TourModel(int stops, SiteClasses? classes, bool fixedOrder, bool open)
    {
        if (stops is < 2 or > MaxStops)
        {
            throw classes is null
                ? new ArgumentOutOfRangeException(nameof(stops), $"A tour has 2 to {MaxStops} stops, not {stops}.")
                : new ArgumentException($"A tour visits 2 to {MaxStops} classes, not {stops}.", nameof(classes));
        }

        Rule = new TourRule(stops, classes, fixedOrder, open);
    }

    /// <summary>The number of stops.</summary>
    public int Stops => Rule.Stops;

    /// <summary>The classes that a tour visits. Empty if any sites will do.</summary>
    public IReadOnlyList<string> Classes => (Rule.Classes?.Names ?? []).AsReadOnly();

    /// <summary>Whether the classes are visited in the order of <see cref="Classes"/>.</summary>
    public bool HasFixedOrder => Rule.HasFixedOrder;

    /// <summary>Whether the tour ends at its last stop, with no way back.</summary>
    public bool IsOpen => Rule.IsOpen;

    internal override TourRule Rule { get; }

    internal override TourRule Tour => Rule;

    internal override Caption Caption => Caption.OfTours(Rule);

    internal override EntryRule Entry => new(Stops, WithClasses);

    private protected override bool AllowsMetrics => true;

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
    public TourModel AsOpen() => new(Stops, Rule.Classes, HasFixedOrder, open: true) { Metric = Metric };

    internal override BisectorSet BisectorOf(PointSet sites, int[] first, int[] second) =>
        BisectorSet.OfTours(sites, Rule, first, second);

    private protected override Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options) =>
        TourBuild.Run(sites, Rule, window, options);

    private protected override Func<ExactPoint, Choice> EuclideanChooser(PointSet sites) =>
        TourBuild.Chooser(sites, Rule);

    private protected override void Verify(Verifier verifier) => verifier.CheckTours(Rule);

    private protected override CandidateSet CandidatesOf(PointSet sites, UnitBall ball)
    {
        var usable = new TourSites(sites, Rule);
        return new TourCandidates(new MetricTourSites(usable, new MetricDistances(sites.Units, ball)), usable.Usable);
    }

    private TourModel WithClasses(IEnumerable<string> classes) =>
        new(Stops, Rule.Classes is null ? null : new SiteClasses(classes, Classes), HasFixedOrder, IsOpen);
}
