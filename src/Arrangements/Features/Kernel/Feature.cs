using ExactVoronoi.Envelopes;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Features;

/// <summary>
/// A part of the noded shapes whose distance has one formula: a <see cref="Node"/> or a <see cref="Side"/>. Its cell is
/// where it holds the nearest point of all shapes. The way from a point of the cell to that nearest one stays in the
/// cell, so a cell has no hole, and meets a box only if it meets the box's border or the feature meets the box.
/// </summary>
internal abstract class Feature : Label
{
    /// <summary>
    /// Times the size of the coordinates, this exceeds the error of any formula here in plain doubles.
    /// </summary>
    public const double Slack = 128 * Interval.Roundoff;

    protected Feature(int index, Point from, Point to) => (Key, From, To) = (index, from, to);

    /// <summary>The first end, rounded. A node is both its ends.</summary>
    public Point From { get; }

    /// <summary>The last end, rounded.</summary>
    public Point To { get; }

    /// <summary>The shape that wins the cell.</summary>
    public int Owner { get; set; } = int.MaxValue;

    /// <summary>
    /// The feature that follows on a walk along the shapes with the cells on the left, unless the walk turns left
    /// there. A normal of the side among the two, their <em>seam</em>, divides their cells.
    /// </summary>
    public Feature? Next { get; set; }

    /// <summary>The feature whose <see cref="Next"/> this is.</summary>
    public Feature? Previous { get; set; }

    /// <summary>A bound of the coordinates' magnitudes.</summary>
    public double Size => Math.Abs(From.X) + Math.Abs(From.Y) + Math.Abs(To.X) + Math.Abs(To.Y);

    /// <summary>
    /// Whether an empty circle might touch two features at different points: each has a point in front of the other.
    /// This rules out what the input's structure would otherwise tie, such as a side and its own end.
    /// </summary>
    public static bool Face(Feature a, Feature b) =>
        a != b && (a is not Side first || first.Sees(b)) && (b is not Side second || second.Sees(a));

    /// <summary>False only if the feature has no point in a box.</summary>
    public bool MayTouch(in Box box)
    {
        double room = Slack * Size;
        (double lowX, double highX) = From.X < To.X ? (From.X, To.X) : (To.X, From.X);
        (double lowY, double highY) = From.Y < To.Y ? (From.Y, To.Y) : (To.Y, From.Y);
        if (highX + room < box.MinX || lowX - room > box.MaxX || highY + room < box.MinY || lowY - room > box.MaxY)
        {
            return false;
        }

        if (this is not Side side || (lowX >= box.MinX && highX <= box.MaxX) || (lowY >= box.MinY && highY <= box.MaxY))
        {
            return true;
        }

        (Point center, Point unit) = (box.Center, side.Rail.Unit);
        double height = (unit.X * (center.Y - From.Y)) - (unit.Y * (center.X - From.X));
        double reach = 0.5 * ((Math.Abs(unit.X) * box.Height) + (Math.Abs(unit.Y) * box.Width));
        return Math.Abs(height) <= reach + room + (Slack * (Math.Abs(center.X) + Math.Abs(center.Y) + reach));
    }
}
