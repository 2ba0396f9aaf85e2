namespace ExactVoronoi.Arcs;

/// <summary>Follows a four-focus edge through its enclosures, in the precision of <typeparamref name="T"/>.</summary>
internal sealed class TracedArc<T> : TracedArc
    where T : struct, IReal<T>
{
    // Distorts the parameter a little, so that round values miss the lines of symmetry, on which the function can
    // vanish.
    private const double Skew = 0.0137;

    // The curve is not solved for in a box that is smaller than this fraction of the tolerance.
    private const double Negligible = 1.0 / 2048;

    private readonly LocalFunction<T> function;
    private readonly MonotonePiece<T>[] pieces;
    private readonly double tolerance;

    // A length that rounding hides, or that is not worth resolving.
    private readonly double negligibleLength;

    public TracedArc(FourFocusCurve curve, VertexEnclosure source, VertexEnclosure target,
        IReadOnlyList<ArcEnclosure> enclosures, double tolerance)
    {
        var chord = RealPoint<T>.From(target.Point - source.Point);
        function = new SourceFunction<T>(curve, source, chord.Size);
        this.tolerance = tolerance;
        pieces = new MonotonePiece<T>[enclosures.Count];
        double rounding = 4 * LocalFunction<T>.Roundoff * chord.Size;
        negligibleLength = rounding + (Negligible * tolerance * chord.Size);
        Joint start = new(default, source.Error), last = new(chord, source.Error + target.Error + rounding);
        LocalFrame<T>? frame = null;
        LocalFrame<T> Enter(Frame next) => frame = frame?.Frame == next ? frame : new LocalFrame<T>(next, source.Point);
        for (int i = 0; i < pieces.Length; i++)
        {
            ParallelLoop.ThrowIfCancelled();
            ArcEnclosure enclosure = enclosures[i];
            Strip<T> strip = enclosure.IsWedge ? Enter(enclosure.Frame).ViewWedge(enclosure.Box)
                : Enter(enclosure.Frame).View(enclosure.Box, enclosure.Shape != MonotoneKind.OverY);

            // The boxes shrink toward a singular vertex. In a tiny box, a corner serves as well as the true exit point.
            Joint corner =
                new(strip.Axis.Compose(strip.Side, strip.Low), enclosure.Box.Width + enclosure.Box.Height + rounding);
            double allowed = rounding + (negligibleLength /
                Math.Max(Magnification(enclosure), Magnification(enclosures[Math.Min(i + 1, pieces.Length - 1)])));
            Joint end = enclosure.ExitFrame is null ? last
                : corner.Error <= allowed ? corner
                : Cross(Enter(enclosure.ExitFrame).View(enclosure.Exit, enclosure.Exit.Width == 0), start.Point,
                    allowed);
            end = enclosure.ExitFrame is not null && corner.Error < end.Error ? corner : end;
            pieces[i] = Connect(enclosure, strip, start, end) with
            {
                StartRadius = i == 0 ? source.MergedRadius ?? 0 : 0,
                EndRadius = enclosure.ExitFrame is null ? target.MergedRadius ?? 0 : 0,
            };
            start = end;
        }
    }

    public override ArcPoint At(double parameter)
    {
        int index = Math.Min((int)(parameter * pieces.Length), pieces.Length - 1);
        double fraction = (parameter * pieces.Length) - index;
        ref readonly MonotonePiece<T> piece = ref pieces[index];
        RealPoint<T> chord = piece.End - piece.Start;
        RealPoint<T> point = piece.Start + ((T)(fraction + (Skew * fraction * (1 - fraction))) * chord);
        double error = piece.Error;
        if (piece.IsStraight && chord.Size > 1024 * piece.Error)
        {
            return new ArcPoint(
                piece.Join(point).ToPoint(), error, Direction(piece.Join(chord)), piece.Error / chord.Size);
        }

        if (piece.IsStraight || fraction is 0 or 1)
        {
            return Describe(piece.Join(point), error, function.At(piece.Join(point)));
        }

        Transversal<T>.Crossing crossing = piece.Strip.Solve(function, point.X, point.Y);
        return Describe(piece.Join(new(point.X, crossing.Ordinate)), Math.Max(error, crossing.Error), crossing.Reading);
    }

    public override SegmentMoments Measure(bool needsLength) =>
        new TracedArcMeasure<T>(function, pieces, tolerance, needsLength).Run();

    private MonotonePiece<T> Connect(ArcEnclosure enclosure, Strip<T> strip, Joint start, Joint end)
    {
        double advance = strip.Axis.Dot(end.Point - start.Point).ToDouble(), error = start.Error + end.Error;
        bool merged = enclosure.Shape == MonotoneKind.Merged, straight = merged || Math.Abs(advance) <= 2 * error;
        strip = advance < 0 ? strip.Reversed : strip;

        (double breadth, double height) = SidesOf(enclosure);
        double magnified = merged || breadth == 0 ? 0 : height * Math.Min(error / breadth, 1);

        // In a box that flat, the chord is as good as the curve.
        if (!straight && !enclosure.IsWedge && height <= negligibleLength)
        {
            (straight, error) = (true, error + height);
        }

        double areaError = error * ((end.Point - start.Point).Size + (height > 4 * breadth ? height : 0));
        return new MonotonePiece<T>(
            strip, strip.Split(start.Point), strip.Split(end.Point), Math.Max(error, magnified), areaError, straight);
    }

    /// <summary>The sides of an enclosure along the abscissa of its graph, and along the ordinate.</summary>
    private static (double Breadth, double Height) SidesOf(in ArcEnclosure enclosure) =>
        enclosure.Shape == MonotoneKind.OverY
            ? (enclosure.Box.Height, enclosure.Box.Width)
            : (enclosure.Box.Width, enclosure.Box.Height);

    /// <summary>
    /// A graph in a tall, thin box can be a hairpin. There an error in the abscissa is magnified by the aspect ratio.
    /// </summary>
    private static double Magnification(in ArcEnclosure enclosure) =>
        SidesOf(enclosure) is ( > 0 and var breadth, var height) && height > 4 * breadth ? height / breadth : 1;

    private static Point Direction(RealPoint<T> vector)
    {
        (double x, double y) = vector.ToPoint();
        double size = vector.Size, length = Math.Sqrt((x / size * (x / size)) + (y / size * (y / size))) * size;
        return length > 0 ? new Point(x / length, y / length) : new Point(1, 0);
    }

    private static ArcPoint Describe(RealPoint<T> offset, double error, LocalFunction<T>.Reading reading) => new(
        offset.ToPoint(),
        error,
        Direction(reading.Gradient.Perpendicular),
        reading.GradientErrorWithin(error) / reading.Gradient.Size);

    /// <summary>
    /// Where the curve crosses an enclosure's exit side. An end of that side with a certain sign tells whether the
    /// function rises or falls along it.
    /// </summary>
    private static (TReal Ordinate, double Error) Cross<TReal>(
        LocalFunction<TReal> function, Strip<TReal> exit, TReal guess)
        where TReal : struct, IReal<TReal>
    {
        LocalFunction<TReal>.Reading low = function.At(exit.Axis.Compose(exit.Side, exit.Low));
        LocalFunction<TReal>.Reading high = function.At(exit.Axis.Compose(exit.Side, exit.High));
        double lowValue = low.Value.ToDouble(), highValue = high.Value.ToDouble();
        bool lowIsClear = Math.Abs(lowValue) > low.ValueError, highIsClear = Math.Abs(highValue) > high.ValueError;
        bool rises = lowIsClear ? lowValue < 0 : highValue > 0;
        Strip<TReal> falling = rises ? exit.Reversed : exit;
        Transversal<TReal>.Crossing crossing = falling.Solve(function, falling.Side, rises ? -guess : guess);
        return (rises ? -crossing.Ordinate : crossing.Ordinate,
            lowIsClear || highIsClear ? crossing.Error : (exit.High - exit.Low).ToDouble());
    }

    /// <summary>The point where the curve crosses an exit, from the cheapest function that is precise enough.</summary>
    private Joint Cross(Strip<T> exit, RealPoint<T> near, double allowed)
    {
        (T ordinate, double error) = ((exit.Low + exit.High) * 0.5, (exit.High - exit.Low).ToDouble());
        T guess = exit.Axis.Cross(near);
        if (error > allowed && function.Expand(exit.Axis.Compose(exit.Side, ordinate), exit.Axis) is { } expanded)
        {
            (DoubleDouble offset, error) = Cross(expanded, exit.About(new RealPoint<T>(exit.Side, ordinate)), default);
            guess = ordinate += T.From(offset.ToDyadic());
        }

        (ordinate, error) = error > allowed ? Cross(function, exit, guess) : (ordinate, error);
        RealPoint<T> point = exit.Axis.Compose(exit.Side, ordinate);
        return new Joint(point, error + (4 * LocalFunction<T>.Roundoff * point.Size));
    }

    /// <summary>The point between two pieces, as an offset from the source, and its error.</summary>
    private readonly record struct Joint(RealPoint<T> Point, double Error);
}
