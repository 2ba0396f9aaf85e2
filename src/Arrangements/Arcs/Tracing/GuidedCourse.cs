using ExactVoronoi.Numerics;

namespace ExactVoronoi.Arcs;

/// <summary>Follows a four-focus edge through its guide pieces, in the precision of <typeparamref name="T"/>.</summary>
internal sealed class GuidedCourse<T> : Course
    where T : struct, IReal<T>
{
    // A leg's ends must be known to this fraction of its box, or a hairpin in a thin box could be cut off.
    private const double Resolution = 1.0 / (1 << 30);

    // Bends the parameter a little, so that round values miss the lines of symmetry, where the function can vanish.
    private const double Skew = 0.0137;

    private readonly LocalFunction<T> function;
    private readonly Leg<T>[] legs;
    private readonly bool resolved = true;

    public GuidedCourse(FourFocusCurve curve, Fix source, Fix target, IReadOnlyList<GuidePiece> guide)
    {
        function = new LocalFunction<T>(curve, source);
        legs = new Leg<T>[guide.Count];
        var chord = RealPoint<T>.From(target.Point - source.Point);
        (RealPoint<T> Point, double Error) start = (default, source.Error);
        LocalFrame<T>? frame = null;
        LocalFrame<T> Enter(Frame next) => frame = frame?.Frame == next ? frame : new LocalFrame<T>(next, source.Point);
        for (int i = 0; i < legs.Length; i++)
        {
            GuidePiece piece = guide[i];
            Strip<T> strip = Enter(piece.Frame).View(piece.Box, piece.Shape != GuideShape.OverY);
            strip = strip with { WedgeLength = piece.Shape == GuideShape.Wedge ? piece.Box.Width : 0 };
            (RealPoint<T> Point, double Error) end = piece.ExitFrame is null
                ? (chord, source.Error + target.Error + (4 * LocalFunction<T>.Roundoff * chord.Size))
                : Cross(Enter(piece.ExitFrame).View(piece.Exit, piece.Exit.Width == 0), start.Point);
            double advance = strip.Axis.Dot(end.Point - start.Point).ToDouble(), error = start.Error + end.Error;
            double breadth = piece.Shape == GuideShape.OverY ? piece.Box.Height : piece.Box.Width;
            strip = advance < 0 ? strip.Reversed : strip;
            bool merged = piece.Shape == GuideShape.Merged;
            legs[i] = new Leg<T>(
                strip,
                strip.Split(start.Point),
                strip.Split(end.Point),
                error,
                IsStraight: merged || Math.Abs(advance) <= 2 * error,
                StartSlack: i == 0 ? source.MergedRadius ?? 0 : 0,
                EndSlack: piece.ExitFrame is null ? target.MergedRadius ?? 0 : 0);
            resolved &= merged || breadth == 0 || error <= Resolution * breadth;
            start = end;
        }
    }

    public override Waypoint At(double parameter)
    {
        int index = Math.Min((int)(parameter * legs.Length), legs.Length - 1);
        double fraction = (parameter * legs.Length) - index;
        ref readonly Leg<T> leg = ref legs[index];
        RealPoint<T> chord = leg.End - leg.Start;
        RealPoint<T> point = leg.Start + ((T)(fraction + (Skew * fraction * (1 - fraction))) * chord);
        double error = resolved ? leg.Error : double.PositiveInfinity;
        if (leg.IsStraight && chord.Size > 1024 * leg.Error)
        {
            return new Waypoint(leg.Join(point).ToPoint(), error, Direction(leg.Join(chord)), leg.Error / chord.Size);
        }

        if (leg.IsStraight || fraction is 0 or 1)
        {
            return Describe(leg.Join(point), error, function.At(leg.Join(point)));
        }

        Transversal<T>.Crossing crossing = leg.Strip.Solve(function, point.X, point.Y);
        return Describe(leg.Join(new(point.X, crossing.Ordinate)), Math.Max(error, crossing.Error), crossing.Reading);
    }

    public override Bulge Measure(double tolerance)
    {
        // The last stage's result is used for want of a better one.
        bool hopeless = !resolved && T.Bits < IPrecision.Of768.Bits;
        return hopeless ? Bulge.Unknown : new CourseMeasure<T>(function, legs, tolerance).Run();
    }

    private static Point Direction(RealPoint<T> vector)
    {
        (double x, double y) = vector.ToPoint();
        double size = vector.Size, length = Math.Sqrt((x / size * (x / size)) + (y / size * (y / size))) * size;
        return length > 0 ? new Point(x / length, y / length) : new Point(1, 0);
    }

    private static Waypoint Describe(RealPoint<T> offset, double error, LocalFunction<T>.Reading reading) => new(
        offset.ToPoint(),
        error,
        Direction(reading.Gradient.Perpendicular),
        reading.GradientError(error) / reading.Gradient.Size);

    /// <summary>
    /// Where the curve crosses an exit. The end with the clearer sign tells in which direction it does.
    /// </summary>
    private (RealPoint<T> Point, double Error) Cross(Strip<T> exit, RealPoint<T> near)
    {
        LocalFunction<T>.Reading low = function.At(exit.Axis.Compose(exit.Side, exit.Low));
        LocalFunction<T>.Reading high = function.At(exit.Axis.Compose(exit.Side, exit.High));
        double lowValue = low.Value.ToDouble(), highValue = high.Value.ToDouble();
        bool lowIsClear = Math.Abs(lowValue) > low.Noise, highIsClear = Math.Abs(highValue) > high.Noise;
        exit = (lowIsClear ? lowValue < 0 : highValue > 0) ? exit.Reversed : exit;
        Transversal<T>.Crossing crossing = exit.Solve(function, exit.Side, exit.Axis.Cross(near));
        RealPoint<T> point = exit.Axis.Compose(exit.Side, crossing.Ordinate);
        double error = lowIsClear || highIsClear ? crossing.Error : (exit.High - exit.Low).ToDouble();
        return (point, error + (4 * LocalFunction<T>.Roundoff * point.Size));
    }
}
