using ExactVoronoi.Metrics;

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

    /// <summary>Whether the model is defined under A-metrics too.</summary>
    private protected virtual bool AllowsMetrics => true;

    /// <summary>Whether the model can divide <see cref="Window.Plane"/>.</summary>
    internal virtual bool AllowsPlane => false;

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

    /// <summary>Whether a label can hold a site.</summary>
    internal virtual bool Uses(int site) => true;

    /// <summary>The Euclidean diagram.</summary>
    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    internal abstract Diagram Build(PointSet sites, Window window, BuildOptions options);

    /// <summary>The diagram under an A-metric.</summary>
    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    internal virtual Diagram Build(PointSet sites, UnitBall ball, Window window, BuildOptions options) =>
        MetricBuild.Run(sites, ball, RaceOf(sites, ball), window, options);

    /// <summary>Prepares the exact Euclidean search for the cheapest label. The function is thread-safe.</summary>
    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    internal abstract Func<ExactPoint, Choice> Chooser(PointSet sites);

    /// <summary>Prepares that search in the model's own metric.</summary>
    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    internal Func<ExactPoint, Choice> ChooserInMetric(PointSet sites) =>
        Metric.Ball is { } ball ? MetricBuild.Chooser(sites, ball, RaceOf(sites, ball)) : Chooser(sites);

    /// <summary>The model's definition under an A-metric, if it <see cref="AllowsMetrics"/>.</summary>
    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    private protected virtual Race RaceOf(PointSet sites, UnitBall ball) => throw new NotSupportedException();
}
