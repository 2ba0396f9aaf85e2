using ExactVoronoi.Space;

namespace ExactVoronoi.Location.Mobile;

/// <summary>
/// A face of a cell in space and time that is not parallel to the time axis, as a function from place to time. A cell's
/// integral is the sum over such faces of the integral over time up to each, negated for those that face the past.
/// </summary>
/// <param name="Facility">The origin of places.</param>
/// <param name="Slope">The time on the face is Time - Slope · offset.</param>
/// <param name="Time">The time of the face's plane above the facility.</param>
/// <param name="Schedule">The slots.</param>
internal readonly record struct TimeFace(Point Facility, Point Slope, double Time, Schedule Schedule)
{
    /// <param name="face">The face's plane, in the units of the cell's frame.</param>
    /// <param name="unit">The length of one of those.</param>
    /// <param name="facility">The cell's facility.</param>
    /// <param name="schedule">The slots.</param>
    public static TimeFace Of(in HalfSpace face, double unit, Point facility, Schedule schedule) =>
        new(facility, new Point(face.X, face.Y) / face.Z, face.Level / face.Z * unit, schedule);

    /// <summary>The half-plane of places at which a face is on the inner side of another plane.</summary>
    public static HalfPlane ProjectedSide(in HalfSpace face, in HalfSpace other, double unit)
    {
        double ratio = other.Z / face.Z;
        var normal = new Point(other.X - (ratio * face.X), other.Y - (ratio * face.Y));
        return new HalfPlane(normal, (other.Level - (ratio * face.Level)) * unit);
    }

    /// <summary>No cell reaches beyond half a period, which bounds what rounding does on a steep face.</summary>
    public double TimeAt(Point offset)
    {
        double half = 0.5 * Schedule.Period * Schedule.Step;
        return Math.Clamp(Time - Slope.Dot(offset), -half, half);
    }

    public Moments At(Point offset) => Schedule.Until(offset, TimeAt(offset));

    /// <summary>The integral over a signed triangle. The integrands are cubic, for which this rule is exact.</summary>
    public Moments Over(Point a, Point b, Point c) => (b - a).Cross(c - a) / 120 * (
        (3 * (At(a) + At(b) + At(c)))
        + (8 * (At(0.5 * (a + b)) + At(0.5 * (b + c)) + At(0.5 * (c + a))))
        + (27 * At((a + b + c) / 3)));
}
