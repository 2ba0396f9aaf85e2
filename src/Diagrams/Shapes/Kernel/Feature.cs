namespace ExactVoronoi.Shapes;

/// <summary>
/// A part of the noded shapes whose distance has one formula: a <see cref="Node"/> or a <see cref="Side"/>. Its Voronoi
/// cell is where it holds the nearest point of all shapes. The segment from a point of the cell to that nearest point
/// stays in the cell. So a cell has no hole, and it meets a box only if it meets the box's border or the feature meets
/// the box.
/// </summary>
internal abstract class Feature : Label
{
    /// <summary>
    /// Times the size of the coordinates, this bounds the error of the filters in plain doubles. Each filter counts its
    /// roundings beside its code, with u = 2^-53 and |p| for the 1-norm. The largest count is 14, so terms in u² and
    /// the roundings of the bounds themselves are covered too. All counts use that an end is off by at most u Size.
    /// </summary>
    public const double RelativeError = 128 * Interval.Roundoff;

    private readonly Box bounds;

    protected Feature(int index, Point from, Point to)
    {
        (Key, From, To) = (index, from, to);

        // An end is off by u Size, and moving a side of the box rounds by as much.
        bounds = Box.Around([from, to]).Inflate(Axis.X, RelativeError * Size).Inflate(Axis.Y, RelativeError * Size);
    }

    /// <summary>The first end, rounded. A node is both its ends.</summary>
    public Point From { get; }

    /// <summary>The last end, rounded.</summary>
    public Point To { get; }

    /// <summary>The shape that wins the cell.</summary>
    public int Owner { get; set; } = int.MaxValue;

    /// <summary>
    /// The next feature on a walk along the shapes with the cells on the left, or null if the walk turns left there.
    /// The two cells are divided by a <em>secondary edge</em>: the normal to a side at one of its ends.
    /// </summary>
    public Feature? Next { get; set; }

    /// <summary>The feature whose <see cref="Next"/> this is.</summary>
    public Feature? Previous { get; set; }

    /// <summary>Its connected component of the shapes, and which boundary cycle of that it is on.</summary>
    public (int Part, int Walk) Boundary { get; set; }

    /// <summary>A bound of the coordinates' magnitudes.</summary>
    public double Size => Math.Abs(From.X) + Math.Abs(From.Y) + Math.Abs(To.X) + Math.Abs(To.Y);

    /// <summary>
    /// Whether an empty circle might touch two features at different points, which needs each to have a point in front
    /// of the other. This rules out the ties that the input's structure causes, as of a side with its own end.
    /// </summary>
    public static bool FaceEachOther(Feature a, Feature b) =>
        a != b && MayShareFace(a, b)
        && (a is not Side first || first.Sees(b)) && (b is not Side second || second.Sees(a));

    /// <summary>An empty circle lies in one face, and two cycles of one component bound different faces.</summary>
    public static bool MayShareFace(Feature a, Feature b) =>
        a.Boundary.Part != b.Boundary.Part || a.Boundary.Walk == b.Boundary.Walk;

    /// <summary>False only if the feature has no point in a box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayTouch(in Box box) =>
        !(bounds.MaxX < box.MinX | bounds.MinX > box.MaxX | bounds.MaxY < box.MinY | bounds.MinY > box.MaxY)
        && (this is not Side side || (bounds.MinX >= box.MinX && bounds.MaxX <= box.MaxX) || MayCross(side, box));

    /// <summary>
    /// False only if a segment misses the feature's domain. That is where the feature can be nearest at all: the half
    /// strip left of a side, or the wedge between a node's secondary edges. For each end p of the segment, the error
    /// must cover how far p is off, 8u |p|, and an underflow.
    /// </summary>
    public bool DomainMayMeet(Point from, Point to, double error)
    {
        // A term has 5 roundings from the unit vector, and one each from the difference, the product and the sum. That
        // is 8u (|p| + Size), and the origin is off by u Size.
        double limit = -error - (RelativeError * Size);
        bool IsBehind(double x, double y, Point origin) => (x * (from.X - origin.X)) + (y * (from.Y - origin.Y)) < limit
            && (x * (to.X - origin.X)) + (y * (to.Y - origin.Y)) < limit;
        return this is Side { Line.Unit: var unit }
            ? !IsBehind(unit.X, unit.Y, From) && !IsBehind(-unit.X, -unit.Y, To) && !IsBehind(-unit.Y, unit.X, From)
            : this is not { Previous: Side { Line.Unit: var before }, Next: Side { Line.Unit: var after } }
                || (!IsBehind(before.X, before.Y, From) && !IsBehind(-after.X, -after.Y, From));
    }

    private bool MayCross(Side side, in Box box)
    {
        // As in DomainMayMeet, the height is off by 8u |center| + 9u Size, and the center's rounding adds u |center|.
        // The reach takes the same 8 roundings, and one more in the last sum.
        (Point center, Point unit) = (box.Center, side.Line.Unit);
        double height = (unit.X * (center.Y - From.Y)) - (unit.Y * (center.X - From.X));
        double reach = 0.5 * ((Math.Abs(unit.X) * box.Height) + (Math.Abs(unit.Y) * box.Width));
        return !(Math.Abs(height) > reach + (RelativeError * (Size + Math.Abs(center.X) + Math.Abs(center.Y) + reach)));
    }
}
