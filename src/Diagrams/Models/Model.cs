using ExactVoronoi.Bisectors;
using ExactVoronoi.Polygonal;
using ExactVoronoi.Verification;

namespace ExactVoronoi;

/// <summary>
/// Which choices of sites (labels) are allowed, and what each costs at a point. Immutable and thread-safe.
/// </summary>
/// <remarks>
/// The library's other parts never ask which model they have. Each model describes itself to the builders, the
/// verifier, the bisectors, market entry and the captions by its internal members.
/// </remarks>
public abstract class Model : IDiagramModel
{
    private protected Model()
    {
    }

    /// <summary>How distances are measured. It is Euclidean unless <see cref="Under"/> gave another.</summary>
    public Metric Metric { get; private protected set; } = Metric.Euclidean;

    /// <summary>Which lists of sites are labels.</summary>
    internal abstract LabelRule Rule { get; }

    internal abstract Caption Caption { get; }

    /// <summary>How a facility competes under this model. Null if entry and relocation do not take the model.</summary>
    internal abstract EntryRule? Entry { get; }

    /// <summary>The rule, if labels are trips. Maps draw one, and market entry bounds catchments by it.</summary>
    internal virtual TourRule? Tour => null;

    /// <summary>By site: its radius. Empty unless the sites are circles.</summary>
    internal virtual IReadOnlyList<double> SiteRadii => [];

    /// <summary>Whether the model can divide <see cref="Window.Plane"/>.</summary>
    internal bool AllowsPlane => IsStraight && Metric.IsEuclidean;

    /// <summary>Whether all edges of the Euclidean diagram are straight.</summary>
    private protected virtual bool IsStraight => false;

    /// <summary>Whether the model is defined under A-metrics too, by <see cref="CandidatesOf"/>.</summary>
    private protected abstract bool AllowsMetrics { get; }

    /// <summary>
    /// The model that a diagram was built with, or that a part of a diagram was cut from. Null for the common
    /// refinement of an overlay, which has two.
    /// </summary>
    public static Model? Of(Diagram diagram)
    {
        ArgumentNullException.ThrowIfNull(diagram);
        return (Model?)diagram.Model;
    }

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

    void IDiagramModel.Verify(Diagram diagram, IProgress<double>? progress, CancellationToken cancellation)
    {
        var run = new VerificationRun(diagram, progress, cancellation);
        Verify(new Verifier(diagram, run));
        run.Finish();
    }

    /// <summary>The diagram in the model's metric.</summary>
    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    internal Diagram Build(PointSet sites, Window window, BuildOptions options)
    {
        RequireSize(sites);
        return AttachTo(Metric.Ball is { } ball
            ? BuildUnder(sites, ball, window, options)
            : BuildEuclidean(sites, window, options));
    }

    /// <summary>Records this as the model of a new diagram, before the diagram is handed out.</summary>
    internal Diagram AttachTo(Diagram diagram)
    {
        (diagram.Model, diagram.Metric, diagram.Radii) = (this, Metric, SiteRadii);
        return diagram;
    }

    /// <summary>Whether a site can be in a label. It cannot if its class was not chosen.</summary>
    internal bool Uses(int site) => Rule.Classes?.OfSite[site] != SiteClasses.Unused;

    /// <summary>Prepares the exact, thread-safe search for the cheapest label in the model's metric.</summary>
    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    internal Func<ExactPoint, Choice> Chooser(PointSet sites) =>
        Metric.Ball is { } ball ? MetricBuild.Chooser(sites, ball, CandidatesOf(sites, ball)) : EuclideanChooser(sites);

    /// <summary>Where two labels that the <see cref="Rule"/> allows tie, in the Euclidean metric.</summary>
    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    internal abstract BisectorSet BisectorOf(PointSet sites, int[] first, int[] second);

    private protected abstract Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options);

    private protected abstract Func<ExactPoint, Choice> EuclideanChooser(PointSet sites);

    /// <summary>Hands the model's definition to the check for its kind of label.</summary>
    private protected abstract void Verify(Verifier verifier);

    /// <summary>Refuses a diagram that would be too large, in any metric.</summary>
    /// <exception cref="ArgumentException">It would be.</exception>
    private protected virtual void RequireSize(PointSet sites)
    {
    }

    /// <summary>Runs the general builder for A-metrics, unless the model has a faster one.</summary>
    private protected virtual Diagram BuildUnder(PointSet sites, UnitBall ball, Window window, BuildOptions options) =>
        MetricBuild.Run(sites, ball, CandidatesOf(sites, ball), window, options);

    /// <summary>The labels that can win anywhere under an A-metric, if the model <see cref="AllowsMetrics"/>.</summary>
    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    private protected virtual CandidateSet CandidatesOf(PointSet sites, UnitBall ball) =>
        throw new NotSupportedException();
}
