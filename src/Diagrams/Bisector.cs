using ExactVoronoi.Bisectors;
using ExactVoronoi.Intersecting;

namespace ExactVoronoi;

/// <summary>
/// The points where two labels of a model tie, exactly. Every edge between two regions lies on their labels' bisector.
/// Tours and circles are compared by cost, and other labels by their sites' squared distances, added up, with weights
/// k down to 1 in an ordered diagram: that picks the same winner as the model does, and gives a line for any two
/// labels. Immutable and thread-safe.
/// </summary>
public sealed class Bisector
{
    private readonly PieceSet shape;
    private readonly Func<RationalPoint, int> compare;

    private Bisector(BisectorSet ties)
    {
        (shape, compare) = (ties.Pieces, ties.SignAt);
        Kind = ties.Divides ? BisectorKind.Curve
            : shape.IsPlane ? BisectorKind.Plane
            : shape.Pieces.Length + shape.Points.Length > 0 ? BisectorKind.Touching
            : BisectorKind.Empty;
    }

    /// <summary>What kind of set it is.</summary>
    public BisectorKind Kind { get; }

    /// <summary>
    /// The <see cref="Line"/>, <see cref="Hyperbola"/> or <see cref="FourFocusCurve"/>, with the first label winning on
    /// its left. Null unless the kind is <see cref="BisectorKind.Curve"/>.
    /// </summary>
    public Curve? Curve => Kind == BisectorKind.Curve ? shape.Pieces[0].Curve : null;

    /// <summary>
    /// The whole curve, or the rays and segments of a touching bisector, as an arrangement takes them.
    /// </summary>
    public IReadOnlyList<CurvePiece> Pieces => shape.Pieces.AsReadOnly();

    /// <summary>The points of a touching bisector that are on none of its pieces.</summary>
    public IReadOnlyList<ExactPoint> Points => Array.ConvertAll(shape.Points, point => new ExactPoint(point));

    /// <summary>The bisector of two labels, which need not win anywhere.</summary>
    /// <param name="sites">The sites.</param>
    /// <param name="model">What labels are and cost.</param>
    /// <param name="first">Indices of sites, as in <see cref="Region.Sites"/>. A tour takes them in turn.</param>
    /// <param name="second">The other label.</param>
    /// <exception cref="ArgumentException">
    /// A coordinate is out of range, the model does not fit the sites, or a label is not one of the model.
    /// </exception>
    public static Bisector Between(
        IEnumerable<Point> sites, Model model, IEnumerable<int> first, IEnumerable<int> second)
    {
        ArgumentNullException.ThrowIfNull(sites);
        ArgumentNullException.ThrowIfNull(model);
        PointSet set = model.Metric.IsEuclidean ? PointSet.From(sites) : throw new ArgumentException(
            "This is the bisector of Euclidean labels. For two points under an A-metric, use the metric's Bisector.",
            nameof(model));
        return new Bisector(model.BisectorOf(set, model.Rule.Read(set, first), model.Rule.Read(set, second)));
    }

    /// <summary>-1 where the first label wins, 1 where the second does, and 0 on the bisector, exactly.</summary>
    public int CompareAt(ExactPoint point) => compare(point.Value);

    /// <summary>All that this bisector has in common with another, exactly.</summary>
    /// <exception cref="InvalidOperationException">A four-focus curve must be searched, which takes a box.</exception>
    /// <exception cref="ArithmeticException">As for <see cref="Arrangement.Build"/>.</exception>
    public Intersection Intersect(Bisector other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return Intersector.Of(shape, other.shape, null, CancellationToken.None);
    }

    /// <summary>
    /// What this bisector has in common with another in a closed box. With a four-focus curve, a search of at most
    /// 200,000 cells proves the points, and lists the spots that it could not decide.
    /// </summary>
    /// <exception cref="ArgumentException">A minimum is not below its maximum, or a side is out of range.</exception>
    /// <exception cref="ArithmeticException">As for <see cref="Arrangement.Build"/>.</exception>
    public Intersection Intersect(Bisector other, Box box, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(other);
        double[] sides = [box.MinX, box.MinY, box.MaxX, box.MaxY];
        string? cause = !Array.TrueForAll(sides, PointSet.IsInRange) ? PointSet.RangeRule
            : box.Width <= 0 || box.Height <= 0 ? "It is empty: each minimum must be less than its maximum"
            : null;
        return cause is null
            ? Intersector.Of(shape, other.shape, box, cancellationToken)
            : throw new ArgumentException(
                $"The box runs from {new Point(box.MinX, box.MinY)} to {new Point(box.MaxX, box.MaxY)}. {cause}.",
                nameof(box));
    }
}
