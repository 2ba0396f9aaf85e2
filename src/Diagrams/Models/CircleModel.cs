using ExactVoronoi.Bisectors;
using ExactVoronoi.Curved;
using ExactVoronoi.Verification;
using PeterO.Numbers;

namespace ExactVoronoi;

/// <summary>
/// Sites are circles: a label is one site p with a radius r, and costs |x - p| - r. That is the additively weighted, or
/// Apollonius, diagram. Region i belongs to site i. It has no face if its circle lies within another, touching it or
/// not, if an earlier site has the same circle, or if the circle is nearest nowhere in the window.
/// </summary>
/// <remarks>
/// A circle that touches another from inside ties with it along a ray, which is no region. There, a search without a
/// diagram gives the earlier site, and the diagram locates the outer circle.
/// </remarks>
public sealed class CircleModel : Model
{
    private readonly CircleRadii radii;

    /// <summary>Circles with the exact values of these doubles as radii, one for each site.</summary>
    /// <exception cref="ArgumentException">A radius is negative, or out of the range of coordinates.</exception>
    public CircleModel(IEnumerable<double> radii)
        : this(Lengths.From(radii, "Radius"))
    {
    }

    private CircleModel(PointSet radii) => this.radii = new CircleRadii(radii);

    /// <summary>The nearest doubles of the radii, in the sites' order.</summary>
    public IReadOnlyList<double> Radii => radii.Rounded;

    internal override LabelRule Rule => RankRule.Nearest;

    internal override Caption Caption => Caption.OfNearest("circle");

    internal override EntryRule? Entry => null;

    internal override IReadOnlyList<double> SiteRadii => Radii;

    private protected override bool AllowsMetrics => false;

    /// <summary>
    /// Circles with exactly these radii, if one power of ten makes integers of at most 2^53 of them all. Otherwise with
    /// the nearest doubles.
    /// </summary>
    /// <exception cref="ArgumentException">A radius is negative, or out of the range of coordinates.</exception>
    public static CircleModel FromDecimals(IEnumerable<EDecimal> radii) => new(Lengths.FromDecimals(radii, "Radius"));

    /// <summary>The exact value of a site's radius.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such site.</exception>
    public ERational ExactRadiusAt(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Radii.Count);
        return radii.Of(index, default).ToERational();
    }

    internal override BisectorSet BisectorOf(PointSet sites, int[] first, int[] second) =>
        BisectorSet.OfCircles(sites, radii, first[0], second[0]);

    private protected override Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options)
    {
        radii.RequireFit(sites);

        // A radius that all have changes no comparison, and the straight builder is exact throughout.
        return radii.AreAllEqual
            ? new NearestModel().Build(sites, window, options)
            : BuildCurved(sites, window, options);
    }

    private protected override void Verify(Verifier verifier) => verifier.CheckCircles(radii);

    private protected override Func<ExactPoint, Choice> EuclideanChooser(PointSet sites)
    {
        radii.RequireFit(sites);
        var circles = new CircleSet(sites, radii);
        return world =>
        {
            RationalPoint point = sites.Scale.ToUnits(world.Value);
            Route best = circles.Cheapest(point);
            return new Choice(best.Sites, best.ExactCost(point).Times(sites.Scale.Unit));
        };
    }

    private Diagram BuildCurved(PointSet sites, Window window, BuildOptions options)
    {
        var circles = new CircleSet(sites, radii);
        circles.DropHidden(options);
        var outline = Outline.Of(window, sites.Scale);
        Tile<Route> tiles = CircleTile.Root(circles, outline.Surround);
        var progress = new ProgressMeter(options.Progress);
        return EnvelopeBuilder.Build(
            circles.Foci, outline, tiles, sites.Scale, options.Threads, progress, options.CancellationToken)
            .ToDiagram(sites, window, options.Threads);
    }
}
