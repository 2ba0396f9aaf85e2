namespace ExactVoronoi.Arcs;

/// <summary>
/// One interval of the adaptive quadrature: the heights of a part of a monotone piece above its chord, at Chebyshev
/// nodes. One instance is reused for all parts.
/// </summary>
internal sealed class Panel<T>(LocalFunction<T> function)
    where T : struct, IReal<T>
{
    // A smooth panel gains about two bits with every node.
    private static readonly int MostDegree = T.Bits <= 53 ? 16 : T.Bits <= 128 ? 32 : T.Bits <= 256 ? 64 : 128;

    private readonly T[] heights = new T[MostDegree + 1];
    private readonly double[] errors = new double[MostDegree + 1];
    private Strip<T> strip;
    private RealPoint<T> start, chord;
    private int degree;

    /// <summary>The estimated distance between the graph and the polynomial through the nodes.</summary>
    public double InterpolationError { get; private set; }

    /// <summary>The largest error of a height.</summary>
    public double HeightError { get; private set; }

    /// <summary>The largest height.</summary>
    public double Height { get; private set; }

    /// <summary>
    /// Whether the middle node is far less accurate than its neighbors, as on a line of symmetry along which the
    /// function touches zero.
    /// </summary>
    public bool IsMiddleLost => errors[degree / 2] > 1024 * (errors[(degree / 2) - 1] + errors[(degree / 2) + 1]);

    private ChebyshevRule<T> Rule => ChebyshevRule<T>.OfDegree(degree);

    /// <summary>Computes the heights of the part between two points of the piece, at the lowest degree.</summary>
    public void Cover(in MonotonePiece<T> piece, RealPoint<T> from, RealPoint<T> to)
    {
        strip = piece.Strip;
        (start, chord) = (from, to - from);
        degree = GraphLength.Degree;
        heights[degree] = default;
        HeightError = piece.Error;
        Height = 0;
        T[] nodes = Rule.Nodes;

        // Height / (u (1 - u)) is nearly constant, so its last two values give a good guess.
        T last = default, trend = default;
        for (int j = 1; j < degree; j++)
        {
            T arch = nodes[j] * (1.0 - nodes[j]), step = nodes[j] - nodes[j - 1];
            Solve(j, nodes[j], (last + (trend * step)) * arch);
            T ratio = heights[j] / arch;
            (trend, last) = (j == 1 ? default : (ratio - last) / step, ratio);
        }

        InterpolationError = Rule.Tail(heights);
    }

    /// <summary>
    /// Whether more nodes promise an error. Each doubling squares the ratio of the error to the height, so beside a
    /// singularity they do not, and splitting is cheaper.
    /// </summary>
    public bool MayReach(double error)
    {
        double ratio = InterpolationError / Height;
        for (int next = degree; next < MostDegree; next *= 2)
        {
            ratio *= ratio;
        }

        return degree < MostDegree && !(ratio * Height > error);
    }

    /// <summary>Puts a new node between every two.</summary>
    public void Double()
    {
        for (int j = degree; j > 0; j--)
        {
            (heights[2 * j], errors[2 * j]) = (heights[j], errors[j]);
        }

        degree *= 2;
        for (int j = 1; j < degree; j += 2)
        {
            Solve(j, Rule.Nodes[j], (heights[j - 1] + heights[j + 1]) * 0.5);
        }

        InterpolationError = Rule.Tail(heights);
    }

    /// <summary>The node before the middle one, where a panel is split.</summary>
    public RealPoint<T> NearMiddle()
    {
        int j = 7 * degree / GraphLength.Degree;
        return start + (Rule.Nodes[j] * chord) + new RealPoint<T>(default, heights[j]);
    }

    /// <summary>The length and its estimated error, for a panel that has not been doubled.</summary>
    public (double Length, double Error) Length()
    {
        Span<double> rounded = stackalloc double[degree + 1];
        for (int j = 0; j <= degree; j++)
        {
            rounded[j] = heights[j].ToDouble();
        }

        return GraphLength.Of(chord.ToPoint(), rounded);
    }

    /// <summary>The signed area between graph and chord, and its moment in the strip's coordinates.</summary>
    public (T Area, RealPoint<T> Moment) Integrate()
    {
        ChebyshevRule<T> rule = Rule;
        T sum = default, along = default, squares = default;
        for (int j = 1; j < degree; j++)
        {
            T weighted = rule.Weights[j] * heights[j];
            sum += weighted;
            along += weighted * rule.Nodes[j];
            squares += weighted * heights[j];
        }

        // A graph above its chord runs clockwise around the area.
        RealPoint<T> moment = (sum * start) + (along * chord) + new RealPoint<T>(default, squares * 0.5);
        return (-chord.X * sum, -chord.X * moment);
    }

    private void Solve(int index, T node, T guess)
    {
        RealPoint<T> foot = start + (node * chord);
        Transversal<T>.Crossing crossing = strip.Solve(function, foot.X, foot.Y + guess);
        (heights[index], errors[index]) = (crossing.Ordinate - foot.Y, crossing.Error);
        HeightError = Math.Max(HeightError, crossing.Error);
        Height = Math.Max(Height, Math.Abs(heights[index].ToDouble()));
    }
}
