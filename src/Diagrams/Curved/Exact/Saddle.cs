namespace ExactVoronoi.Curved;

/// <summary>
/// A point where a four-focus curve crosses itself. It occurs in ordinary input: two tours tie where each has a stop
/// that lies on its way. Its exact values are computed when they are first asked for.
/// </summary>
/// <remarks>
/// The difference of costs is y₁² F₁ - y₂² F₂, where y is the distance from a line through two foci and F is smooth and
/// positive, as in <see cref="TouchLine"/>. Within a quarter of the distance d from the center to the nearest focus,
/// |∇ ln F| ≤ 8 / 3d. Along a segment from one line to the other, ln(y₁² / y₂²) changes at a rate of at least
/// 8 / length, which is more. So each of the four sectors holds exactly one arc, which ends in the center.
/// </remarks>
internal sealed class Saddle(FocusSet foci, Saddle.Form form)
{
    /// <summary>The share of the distance d within which the remarks hold, with a margin for rounding.</summary>
    public const double ReachShare = 1.0 / 5;

    private const int FrameBits = 768;

    /// <summary>Two points of the line on which the first route wins.</summary>
    public (Point From, Point To) Gain => (foci.Points[form.Gain.From], foci.Points[form.Gain.To]);

    /// <summary>Two points of the line on which the second route wins.</summary>
    public (Point From, Point To) Loss => (foci.Points[form.Loss.From], foci.Points[form.Loss.To]);

    /// <summary>Whether the lines cross where both terms are zero.</summary>
    public bool Exists
    {
        get
        {
            (DyadicPoint first, DyadicPoint second) = (Step(Gain), Step(Loss));
            int turn = first.Cross(second).Sign;
            bool Reaches((Point From, Point To) pair, Point other, DyadicPoint otherStep, int side) =>
                ((DyadicPoint)other - pair.From).Cross(otherStep).Sign == side &&
                ((DyadicPoint)other - pair.To).Cross(otherStep).Sign == (form.Beyond ? side : -side);
            return turn != 0 && Reaches(Gain, Loss.From, second, turn) && Reaches(Loss, Gain.From, first, -turn);
        }
    }

    public RationalPoint Center => Values.Center;

    public Line GainLine => Values.GainLine;

    public Line LossLine => Values.LossLine;

    private Exact Values => field ??= new Exact(Gain, Loss);

    /// <summary>Whether a box is near enough for the remarks to hold, with a margin for rounding.</summary>
    public bool Covers(Chart chart, in CenteredBox box) => Reach(chart, box) < ReachShare * Values.Clearance;

    /// <summary>The four sectors, counterclockwise from a ray, as wedges that hold the box's part of them.</summary>
    /// <param name="chart">The box's chart.</param>
    /// <param name="box">A box that the saddle covers.</param>
    /// <param name="onGainLine">Which line the ray is part of.</param>
    /// <param name="side">The sign of the other line's function on the ray.</param>
    public IEnumerable<(Frame Frame, Box Box)> Sectors(Chart chart, CenteredBox box, bool onGainLine, int side)
    {
        double reach = Reach(chart, box);
        (DyadicPoint ray, DyadicPoint next) =
            onGainLine ? (Values.GainUnit, Values.LossUnit) : (Values.LossUnit, Values.GainUnit);

        // A line's function is positive on its right.
        ray = ray.Cross(next).Sign == side ? ray : -1.0 * ray;
        next = side > 0 ? next : -1.0 * next;
        double along = reach * Size(ray + next) / 2, across = reach * Size(ray - next) / 2;
        int gainSign = (onGainLine ? ray : next).Dot(Values.GainUnit).Sign;
        int lossSign = (onGainLine ? next : ray).Dot(Values.LossUnit).Sign;
        for (int sector = 0; sector < 4; sector++)
        {
            yield return (SectorFrame(gainSign, lossSign), new Box(0, -across, along, across));
            (along, across) = (across, along);

            // The next sector has the opposite of this one's first ray.
            (gainSign, lossSign) = onGainLine == (sector % 2 == 0) ? (-gainSign, lossSign) : (gainSign, -lossSign);
        }
    }

    /// <summary>The frame at the center that halves the sector between two rays.</summary>
    /// <param name="gainSign">1 for the ray in the direction of <see cref="Gain"/>, and -1 for the other.</param>
    /// <param name="lossSign">The same for <see cref="Loss"/>.</param>
    public Frame SectorFrame(int gainSign, int lossSign) => new LazyFrame(this, gainSign, lossSign);

    private static DyadicPoint Step((Point From, Point To) pair) => (DyadicPoint)pair.To - pair.From;

    private static DyadicPoint Unit(DyadicPoint vector) => vector.Divide(vector.Length(FrameBits), FrameBits);

    private static double Size(DyadicPoint vector) => Math.Sqrt(vector.Dot(vector).ToDouble());

    /// <summary>
    /// The farthest that a segment across a sector, through a point of the box, gets from the center.
    /// </summary>
    private double Reach(Chart chart, in CenteredBox box)
    {
        (Interval x, Interval y) = (new Interval(box.X, box.HalfX), new Interval(box.Y, box.HalfY));
        return (chart.Of(GainLine).At(x, y).Magnitude + chart.Of(LossLine).At(x, y).Magnitude) / Values.Sine;
    }

    /// <summary>
    /// A difference of costs as one term less another, each zero on a part of the line through two foci.
    /// </summary>
    /// <param name="Gain">The foci of the added term.</param>
    /// <param name="Loss">The foci of the subtracted term.</param>
    /// <param name="Beyond">Whether each term is zero beyond its second focus, and not between the two.</param>
    public readonly record struct Form((int From, int To) Gain, (int From, int To) Loss, bool Beyond)
    {
        /// <summary>Whether the routes' inner lengths differ by just the constant that these terms have.</summary>
        public bool Holds(Route first, Route second) => Beyond
            ? Relations.PathsAreEqual(first, Loss, second, Gain)
            : Relations.PathsAreEqual(first, Gain, second, Loss);
    }

    private sealed class Exact
    {
        public Exact((Point From, Point To) gain, (Point From, Point To) loss)
        {
            (GainLine, LossLine) = (Line.Through(gain.From, gain.To), Line.Through(loss.From, loss.To));
            Center = LineCrossing.Of(GainLine, LossLine);
            (Origin, GainUnit, LossUnit) = (Center.ToDyadic(2 * FrameBits), Unit(Step(gain)), Unit(Step(loss)));
            Sine = Math.Abs(Step(gain).Cross(Step(loss)).ToDouble()) / Size(Step(gain)) / Size(Step(loss));
            Clearance = new[] { gain.From, gain.To, loss.From, loss.To }.Min(focus => Size(Origin - focus));
        }

        public Line GainLine { get; }

        public Line LossLine { get; }

        public RationalPoint Center { get; }

        public DyadicPoint Origin { get; }

        public DyadicPoint GainUnit { get; }

        public DyadicPoint LossUnit { get; }

        /// <summary>Of the angle between the lines.</summary>
        public double Sine { get; }

        /// <summary>The distance d.</summary>
        public double Clearance { get; }
    }

    private sealed class LazyFrame(Saddle saddle, int gainSign, int lossSign) : Frame
    {
        private StrongBox<Dyadic>? slope;

        /// <summary>
        /// An arc can be nearer to a line than doubles show, with the next arc as near on its other side.
        /// </summary>
        public override Dyadic? WedgeSlope =>
            (slope ??= new(Dyadic.Divide(Sum(-1).Length(FrameBits), Sum(1).Length(FrameBits), FrameBits))).Value;

        protected override (DyadicPoint Origin, DyadicPoint Direction) Compute() =>
            (saddle.Values.Origin, Unit(Sum(1)));

        private DyadicPoint Sum(double sign) =>
            ((double)gainSign * saddle.Values.GainUnit) + (sign * lossSign * saddle.Values.LossUnit);
    }
}
