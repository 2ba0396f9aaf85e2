using ExactVoronoi.Numerics;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Arcs;

/// <summary>Follows a four-focus edge through its guide pieces, in the precision of <typeparamref name="T"/>.</summary>
internal sealed class TracedArc<T> : TracedArc
    where T : struct, IReal<T>
{
    // Bends the parameter a little, so that round values miss the lines of symmetry, where the function can vanish.
    private const double Skew = 0.0137;

    // A box this much below the tolerance is not worth solving in.
    private const double Negligible = 1.0 / 2048;

    private readonly LocalFunction<T> function;
    private readonly MonotonePiece<T>[] legs;
    private readonly double tolerance;

    // A length that rounding hides, or that is not worth resolving.
    private readonly double flat;

    public TracedArc(FourFocusCurve curve, VertexEnclosure source, VertexEnclosure target,
        IReadOnlyList<ArcEnclosure> guide, double tolerance)
    {
        var chord = RealPoint<T>.From(target.Point - source.Point);
        (function, this.tolerance) = (new SourceFunction<T>(curve, source, chord.Size), tolerance);
        legs = new MonotonePiece<T>[guide.Count];
        double rounding = 4 * LocalFunction<T>.Roundoff * chord.Size;
        flat = rounding + (Negligible * tolerance * chord.Size);
        Joint start = new(default, source.Error), last = new(chord, source.Error + target.Error + rounding);
        LocalFrame<T>? frame = null;
        LocalFrame<T> Enter(Frame next) => frame = frame?.Frame == next ? frame : new LocalFrame<T>(next, source.Point);
        for (int i = 0; i < legs.Length; i++)
        {
            ParallelLoop.ThrowIfCancelled();
            ArcEnclosure piece = guide[i];
            Strip<T> strip = Enter(piece.Frame).View(piece.Box, piece.Shape != MonotoneKind.OverY);
            strip = strip with { WedgeLength = piece.Shape == MonotoneKind.Wedge ? piece.Box.Width : 0 };

            // Boxes shrink towards a hard vertex. Any point of a tiny one is as good as its exit.
            Joint corner =
                new(strip.Axis.Compose(strip.Side, strip.Low), piece.Box.Width + piece.Box.Height + rounding);
            Joint end = piece.ExitFrame is null ? last
                : corner.Error <= flat ? corner
                : Cross(Enter(piece.ExitFrame).View(piece.Exit, piece.Exit.Width == 0), start.Point);
            end = piece.ExitFrame is not null && corner.Error < end.Error ? corner : end;
            legs[i] = Connect(piece, strip, start, end) with
            {
                StartSlack = i == 0 ? source.MergedRadius ?? 0 : 0,
                EndSlack = piece.ExitFrame is null ? target.MergedRadius ?? 0 : 0,
            };
            start = end;
        }
    }

    public override Waypoint At(double parameter)
    {
        int index = Math.Min((int)(parameter * legs.Length), legs.Length - 1);
        double fraction = (parameter * legs.Length) - index;
        ref readonly MonotonePiece<T> leg = ref legs[index];
        RealPoint<T> chord = leg.End - leg.Start;
        RealPoint<T> point = leg.Start + ((T)(fraction + (Skew * fraction * (1 - fraction))) * chord);
        double error = leg.Error;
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

    public override SegmentMoments Measure() => new TracedArcMeasure<T>(function, legs, tolerance).Run();

    private MonotonePiece<T> Connect(ArcEnclosure piece, Strip<T> strip, Joint start, Joint end)
    {
        double advance = strip.Axis.Dot(end.Point - start.Point).ToDouble(), error = start.Error + end.Error;
        bool merged = piece.Shape == MonotoneKind.Merged, straight = merged || Math.Abs(advance) <= 2 * error;
        strip = advance < 0 ? strip.Reversed : strip;

        // A graph in a tall, thin box can be a hairpin, where an error in abscissa grows by the box's aspect.
        (double breadth, double height) = piece.Shape == MonotoneKind.OverY
            ? (piece.Box.Height, piece.Box.Width)
            : (piece.Box.Width, piece.Box.Height);
        double magnified = merged || breadth == 0 ? 0 : height * Math.Min(error / breadth, 1);

        // In a box that flat, the chord is as good as the curve.
        if (!straight && piece.Shape != MonotoneKind.Wedge && height <= flat)
        {
            (straight, error) = (true, error + height);
        }

        double areaError = error * ((end.Point - start.Point).Size + (height > 4 * breadth ? height : 0));
        return new MonotonePiece<T>(
            strip, strip.Split(start.Point), strip.Split(end.Point), Math.Max(error, magnified), areaError, straight);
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
    /// Where the curve crosses an exit. An end with a clear sign tells in which direction it does.
    /// </summary>
    private static (TReal Ordinate, double Error) Cross<TReal>(
        LocalFunction<TReal> function, Strip<TReal> exit, TReal guess)
        where TReal : struct, IReal<TReal>
    {
        LocalFunction<TReal>.Reading low = function.At(exit.Axis.Compose(exit.Side, exit.Low));
        LocalFunction<TReal>.Reading high = function.At(exit.Axis.Compose(exit.Side, exit.High));
        double lowValue = low.Value.ToDouble(), highValue = high.Value.ToDouble();
        bool lowIsClear = Math.Abs(lowValue) > low.Noise, highIsClear = Math.Abs(highValue) > high.Noise;
        bool rises = lowIsClear ? lowValue < 0 : highValue > 0;
        Strip<TReal> falling = rises ? exit.Reversed : exit;
        Transversal<TReal>.Crossing crossing = falling.Solve(function, falling.Side, rises ? -guess : guess);
        return (rises ? -crossing.Ordinate : crossing.Ordinate,
            lowIsClear || highIsClear ? crossing.Error : (exit.High - exit.Low).ToDouble());
    }

    /// <summary>The point where the curve crosses an exit, from the cheapest function that is precise enough.</summary>
    private Joint Cross(Strip<T> exit, RealPoint<T> near)
    {
        (T ordinate, double error) = ((exit.Low + exit.High) * 0.5, (exit.High - exit.Low).ToDouble());
        T guess = exit.Axis.Cross(near);
        if (error > flat && function.Expand(exit.Axis.Compose(exit.Side, ordinate), exit.Axis) is { } expanded)
        {
            (DoubleDouble offset, error) = Cross(expanded, exit.About(new RealPoint<T>(exit.Side, ordinate)), default);
            guess = ordinate += T.From(offset.ToDyadic());
        }

        (ordinate, error) = error > flat ? Cross(function, exit, guess) : (ordinate, error);
        RealPoint<T> point = exit.Axis.Compose(exit.Side, ordinate);
        return new Joint(point, error + (4 * LocalFunction<T>.Roundoff * point.Size));
    }

    /// <summary>Where two legs meet, as an offset from the source, and how far off that may be.</summary>
    private readonly record struct Joint(RealPoint<T> Point, double Error);
}
