using ExactVoronoi.Polygonal;

namespace ExactVoronoi;

/// <summary>
/// Which choices of sites (labels) are allowed, and what each costs at a point. Immutable and thread-safe.
/// </summary>
public abstract class Model
{
    private protected Model()
    {
    }

    /// <summary>How distances are measured. It is Euclidean unless <see cref="Under"/> gave another.</summary>
    public Metric Metric { get; private protected set; } = Metric.Euclidean;

    /// <summary>The classes that a label takes one site of each. Null if it takes any sites.</summary>
    internal virtual SiteClasses? SiteClasses => null;

    /// <summary>Whether the model can divide <see cref="Window.Plane"/>.</summary>
    internal bool AllowsPlane => IsStraight && Metric.IsEuclidean;

    /// <summary>Whether all edges of the Euclidean diagram are straight.</summary>
    private protected virtual bool IsStraight => false;

    /// <summary>Whether the model is defined under A-metrics too, by <see cref="RaceOf"/>.</summary>
    private protected virtual bool AllowsMetrics => true;

    /// <summary>
    /// The same model, of the same type, with all distances measured in a metric. Under an A-metric, all edges are
    /// straight and exact, labels may tie over areas, and the window must be bounded.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The model's sites are no points, and the metric is not Euclidean.
    /// </exception>
    public Model Under(Metric metric)
    {
        ArgumentNullException.ThrowIfNull(metric);
        var copy = (Model)MemberwiseClone();
        copy.Metric = metric.IsEuclidean || AllowsMetrics ? metric
            : throw new ArgumentException("Only sites that are points can be measured in an A-metric.", nameof(metric));
        return copy;
    }

    /// <summary>The diagram in the model's metric.</summary>
    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    internal Diagram Build(PointSet sites, Window window, BuildOptions options)
    {
        Diagram diagram =
            Metric.Ball is { } ball ? BuildUnder(sites, ball, window, options) : BuildEuclidean(sites, window, options);
        diagram.Metric = Metric;
        diagram.UsesSite = site => SiteClasses?.OfSite[site] != SiteClasses.Unused;
        diagram.ExactLabels = () =>
        {
            Func<ExactPoint, Choice> choose = Chooser(diagram.Sites);
            return point => choose(point).Sites;
        };
        return diagram;
    }

    /// <summary>Prepares the exact, thread-safe search for the cheapest label in the model's metric.</summary>
    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    internal Func<ExactPoint, Choice> Chooser(PointSet sites) =>
        Metric.Ball is { } ball ? MetricBuild.Chooser(sites, ball, RaceOf(sites, ball)) : EuclideanChooser(sites);

    private protected abstract Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options);

    private protected abstract Func<ExactPoint, Choice> EuclideanChooser(PointSet sites);

    /// <summary>Runs the model's race, unless the model has a quicker way or a limit to check.</summary>
    private protected virtual Diagram BuildUnder(PointSet sites, UnitBall ball, Window window, BuildOptions options) =>
        MetricBuild.Run(sites, ball, RaceOf(sites, ball), window, options);

    /// <summary>The model's definition under an A-metric, if it <see cref="AllowsMetrics"/>.</summary>
    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    private protected virtual CandidateSet RaceOf(PointSet sites, UnitBall ball) => throw new NotSupportedException();
}
