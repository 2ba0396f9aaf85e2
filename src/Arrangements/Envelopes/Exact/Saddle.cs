using ExactVoronoi.Arcs;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// A point where a four-focus curve crosses itself. It occurs in ordinary input: two tours tie where each has a stop
/// that lies on its way.
/// </summary>
/// <remarks>
/// The difference of costs is y₁² F₁ - y₂² F₂, where y is the distance from a line through two foci and F is smooth and
/// positive, as in <see cref="TouchLine"/>. Within a quarter of the distance d from the center to the nearest focus,
/// |∇ ln F| ≤ 8 / 3d. Along a segment from one line to the other, ln(y₁² / y₂²) changes at a rate of at least
/// 8 / length, which is more. So each of the four sectors holds exactly one arc, which ends in the center.
/// </remarks>
internal sealed class Saddle
{
    private const int FrameBits = 768;

    private readonly (Point From, Point To) gain;
    private readonly (Point From, Point To) loss;
    private readonly double sine;
    private readonly double clearance;

    private Saddle((Point From, Point To) gain, (Point From, Point To) loss, Line gainLine, Line lossLine)
    {
        (this.gain, this.loss, GainLine, LossLine, Center) =
            (gain, loss, gainLine, lossLine, LineCrossing.Of(gainLine, lossLine));
        (DyadicPoint first, DyadicPoint second, DyadicPoint center) =
            (Step(gain), Step(loss), Center.ToDyadic(FrameBits));
        sine = Math.Abs(first.Cross(second).ToDouble()) / Size(first) / Size(second);
        clearance = new[] { gain.From, gain.To, loss.From, loss.To }.Min(focus => Size(center - focus));
    }

    public RationalPoint Center { get; }

    /// <summary>A distance from the center within which the remarks hold, with room for rounding.</summary>
    public double MostReach => clearance / 5;

    /// <summary>The line on which the first route wins.</summary>
    public Line GainLine { get; }

    /// <summary>The line on which the second route wins.</summary>
    public Line LossLine { get; }

    /// <summary>The saddle of two terms, if their lines cross where both terms are zero.</summary>
    /// <param name="gain">The foci of the added term.</param>
    /// <param name="loss">The foci of the subtracted term.</param>
    /// <param name="beyond">Whether each term is zero beyond its second focus, and not between the two.</param>
    public static Saddle? Of((Point From, Point To) gain, (Point From, Point To) loss, bool beyond)
    {
        (DyadicPoint first, DyadicPoint second) = (Step(gain), Step(loss));
        int turn = first.Cross(second).Sign;
        bool Reaches((Point From, Point To) pair, Point other, DyadicPoint otherStep, int side) =>
            ((DyadicPoint)other - pair.From).Cross(otherStep).Sign == side &&
            ((DyadicPoint)other - pair.To).Cross(otherStep).Sign == (beyond ? side : -side);
        return turn != 0 && Reaches(gain, loss.From, second, turn) && Reaches(loss, gain.From, first, -turn)
            ? new Saddle(gain, loss, Line.Through(gain.From, gain.To), Line.Through(loss.From, loss.To))
            : null;
    }

    /// <summary>Whether a patch is near enough for the remarks to hold, with room for the rounding here.</summary>
    public bool Covers(Chart chart, in Patch patch) => Reach(chart, patch) < MostReach;

    public bool IsIn(in Box box) =>
        Center.X >= box.MinX && Center.X <= box.MaxX && Center.Y >= box.MinY && Center.Y <= box.MaxY;

    /// <summary>The four sectors, counterclockwise from a ray, as wedges that hold the patch's part of them.</summary>
    /// <param name="chart">The patch's chart.</param>
    /// <param name="patch">A patch that the saddle covers.</param>
    /// <param name="onGainLine">Which line the ray is part of.</param>
    /// <param name="side">The sign of the other line's function on the ray.</param>
    public IEnumerable<(Frame Frame, Box Box)> Sectors(Chart chart, Patch patch, bool onGainLine, int side) =>
        Sectors(Reach(chart, patch), onGainLine, side);

    /// <summary>The same, as wedges whose sides have a length of at most <see cref="MostReach"/>.</summary>
    public IEnumerable<(Frame Frame, Box Box)> Sectors(double reach, bool onGainLine, int side)
    {
        (DyadicPoint ray, DyadicPoint next) = onGainLine ? (Unit(Step(gain)), Unit(Step(loss)))
            : (Unit(Step(loss)), Unit(Step(gain)));

        // A line's function is positive on its right.
        ray = ray.Cross(next).Sign == side ? ray : -1.0 * ray;
        next = side > 0 ? next : -1.0 * next;
        DyadicPoint origin = Center.ToDyadic(2 * FrameBits);
        (DyadicPoint axis, double along, double across) =
            (Unit(ray + next), reach * Size(ray + next) / 2, reach * Size(ray - next) / 2);
        for (int sector = 0; sector < 4; sector++)
        {
            yield return (new Frame(origin, axis), new Box(0, -across, along, across));
            (axis, along, across) = (axis.Perpendicular, across, along);
        }
    }

    private static DyadicPoint Step((Point From, Point To) pair) => (DyadicPoint)pair.To - pair.From;

    private static DyadicPoint Unit(DyadicPoint vector) => vector.Divide(vector.Length(FrameBits), FrameBits);

    private static double Size(DyadicPoint vector) => Math.Sqrt(vector.Dot(vector).ToDouble());

    /// <summary>
    /// The farthest that a segment across a sector, through a point of the patch, gets from the center.
    /// </summary>
    private double Reach(Chart chart, in Patch patch)
    {
        (Interval x, Interval y) = (new Interval(patch.X, patch.HalfX), new Interval(patch.Y, patch.HalfY));
        return (chart.Of(GainLine).At(x, y).Magnitude + chart.Of(LossLine).At(x, y).Magnitude) / sine;
    }
}
