namespace ExactVoronoi.Evaluation;

/// <summary>
/// Finds an isolated vertex to any precision. Newton's method is clamped to the isolating box until it is proved to
/// contract, and then continues unclamped with more and more bits. Not thread-safe.
/// </summary>
internal sealed class VertexRefiner
{
    private const int FirstBits = 192, MostSearchBits = 3072, MostSearchSteps = 300;

    private readonly VertexDefinition.Isolated vertex;
    private MultiprecisionFunction first, second;
    private int bits = FirstBits;
    private readonly bool found;

    public VertexRefiner(VertexDefinition.Isolated vertex)
    {
        this.vertex = vertex;
        (first, second) = (new(vertex.First, bits), new(vertex.Second, bits));
        Box box = vertex.Box;
        Point[] starts =
        [
            vertex.Guess, box.Center,
            new(box.MinX, box.MinY), new(box.MaxX, box.MaxY), new(box.MinX, box.MaxY), new(box.MaxX, box.MinY),
        ];

        // What is known if no search succeeds.
        (Point, Error) = (vertex.Frame.ToGlobal(InBox(vertex.Guess)), 2 * (box.Width + box.Height));
        Magnitude = (MultiprecisionFunction.Size(Point) + Error).Log2;
        found = Error.Sign != 0 && starts.Any(Search);
    }

    public DyadicPoint Point { get; private set; }

    /// <summary>A proved bound of the distance from <see cref="Point"/> to the vertex.</summary>
    public Dyadic Error { get; private set; }

    /// <summary>An n such that the box's coordinates are at most about 2^n.</summary>
    public int Magnitude { get; }

    /// <summary>Brings the error to 2^exponent or less, and tells whether that succeeded.</summary>
    public bool Refine(int exponent)
    {
        int mostBits = (4 * Math.Max(Magnitude - exponent, 0)) + (4 * MostSearchBits);
        while (found && bits <= mostBits && !IsWithin(exponent))
        {
            NewtonStep step = StepAt(Point);
            bool gains = step.Contracts && (step.Error.Shift(1) - Error).Sign < 0;
            if (gains)
            {
                DyadicPoint exact = Point + step.Move;
                Point = exact.Round(bits + 8);
                Error = step.Error + MultiprecisionFunction.Size(exact - Point).Shift(1);
            }

            if ((!gains || step.NeedsMoreBits) && !IsWithin(exponent))
            {
                UseBits(2 * bits);
            }
        }

        return IsWithin(exponent);
    }

    private bool IsWithin(int exponent) => Error.Sign == 0 || Error.Log2 <= exponent;

    private static Dyadic Clamp(Dyadic value, Dyadic min, Dyadic max) =>
        (value - min).Sign < 0 ? min : (value - max).Sign > 0 ? max : value;

    private static Dyadic Advance(Dyadic from, Dyadic move, double min, double max, double trust) =>
        Clamp(from + Clamp(move, -trust * (max - min), trust * (max - min)), min, max);

    /// <summary>
    /// Iterates inside the box until a zero is proved within 2^-64 of the box's shorter side. The limit on a step's
    /// length shrinks slowly, which breaks the cycles that Newton's method can fall into at a focus or an inflection.
    /// </summary>
    private bool Search(Point start)
    {
        Box box = vertex.Box;
        double side = box.Width == 0 || box.Height == 0 ? box.Width + box.Height : Math.Min(box.Width, box.Height);
        Dyadic near = ((Dyadic)side).Shift(-64);
        DyadicPoint local = InBox(start);
        double trust = 1;
        for (int i = 0; i < MostSearchSteps; i++, trust *= 0.875)
        {
            DyadicPoint point = vertex.Frame.ToGlobal(local).Round(bits);
            NewtonStep step = StepAt(point);
            if (step.Contracts && (step.Radius - near).Sign < 0)
            {
                (Point, Error) = (point + step.Move, step.Error);
                return true;
            }

            if (step.NeedsMoreBits)
            {
                if (bits >= MostSearchBits)
                {
                    return false;
                }

                UseBits(2 * bits);
                continue;
            }

            DyadicPoint move = vertex.Frame.Turn(step.Move);
            local = new DyadicPoint(
                Advance(local.X, move.X, box.MinX, box.MaxX, trust),
                Advance(local.Y, move.Y, box.MinY, box.MaxY, trust)).Round(bits);
        }

        return false;
    }

    private DyadicPoint InBox(Point point) =>
        new(Clamp(point.X, vertex.Box.MinX, vertex.Box.MaxX), Clamp(point.Y, vertex.Box.MinY, vertex.Box.MaxY));

    private NewtonStep StepAt(DyadicPoint point) => NewtonStep.From(first.At(point), second.At(point), bits);

    private void UseBits(int count) =>
        (bits, first, second) = (count, new(vertex.First, count), new(vertex.Second, count));
}
