namespace ExactVoronoi.Arcs;

/// <summary>
/// Chooses chords for a curve that is known by points and tangents. It first splits until the tangents show every
/// chord to be within a quarter of the tolerance, and then drops the points that the rest of it can spare. For one use.
/// </summary>
internal sealed class ChordSampler(FourFocusArc arc)
{
    private const double ExtendedShare = 0.25, TangentAccuracy = 1e-7, RoughestTangent = 1e-4;

    // Only parameters leave here, so points and tangents may err by this share of the tolerance. That spares most edges
    // their higher stages. Thinning leaves room for 8 such errors.
    private const double SlackShare = 1.0 / 8192;

    private readonly List<Node> nodes = [];
    private double extended, slack;

    /// <summary>The parameters, for a curve of so many pieces and a tolerance that depends on its extent.</summary>
    public List<double> Sample(int pieces, Func<double, double> toleranceFor)
    {
        slack = SlackShare * toleranceFor(0);

        // Each piece is a graph, so with its middle in hand no loop or hairpin can hide between two points.
        var seeds = new Node[(2 * pieces) + 1];
        double extent = 0;
        for (int i = 0; i < seeds.Length; i++)
        {
            seeds[i] = At(i / (2.0 * pieces));
            extent = Math.Max(extent, Math.Abs(seeds[i].Place.X) + Math.Abs(seeds[i].Place.Y));
        }

        double tolerance = toleranceFor(extent);
        extended = ExtendedShare * tolerance;
        nodes.Add(seeds[0]);
        for (int i = 1; i < seeds.Length; i++)
        {
            Split(seeds[i - 1], seeds[i]);
        }

        return Thin(tolerance - extended - (8 * slack));
    }

    private static Point Between(Node from, Node to) => new(to.Place.X - from.Place.X, to.Place.Y - from.Place.Y);

    private static double Dot(Point a, Point b) => (a.X * b.X) + (a.Y * b.Y);

    private static double Length(Point a) => Math.Sqrt(Dot(a, a));

    private static double Cross(Point a, Point b) => (a.X * b.Y) - (a.Y * b.X);

    private static double SquaredDistance(Node node, Node from, Node to)
    {
        Point chord = Between(from, to), away = Between(from, node);
        double along = Dot(away, chord), square = Dot(chord, chord);
        double share = along <= 0 ? 0 : Math.Min(along / square, 1);
        Point gap = new(away.X - (share * chord.X), away.Y - (share * chord.Y));
        return Dot(gap, gap);
    }

    private Node At(double parameter)
    {
        TracedArc.Waypoint point = arc.Find(parameter, slack);
        return new Node(
            parameter, point.Offset, point.TangentError <= TangentAccuracy ? point.Tangent : null, point.Error);
    }

    private Node WithTangent(Node node, double accuracy) => node.Tangent is null
        ? node with { Tangent = arc.FindWithTangent(node.Parameter, accuracy, slack).Tangent }
        : node;

    private void Split(Node from, Node to)
    {
        double parameter = 0.5 * (from.Parameter + to.Parameter);
        if (!IsFlat(from, to) && parameter > from.Parameter && parameter < to.Parameter
            && At(parameter) is var middle && !IsShort(from, middle, to))
        {
            // A tangent in doubt costs higher stages, so it is settled only now, and as this length needs it.
            double length = Length(Between(from, middle)) + Length(Between(middle, to));
            double accuracy = Math.Clamp(slack / length, TangentAccuracy, RoughestTangent);
            (from, to) = (WithTangent(from, accuracy), WithTangent(to, accuracy));
            if (!IsFlat(from, to))
            {
                Split(from, middle);
                Split(middle, to);
                return;
            }
        }

        nodes.Add(to);
    }

    /// <summary>
    /// A short chord may still cut off a hairpin, whose middle is at least half as far out as its tip.
    /// </summary>
    private bool IsShort(Node from, Node middle, Node to)
    {
        double near = (0.5 * extended) + from.Error + middle.Error + to.Error;
        Point first = Between(from, middle), second = Between(middle, to);
        return !(Math.Max(Dot(first, first), Dot(second, second)) > near * near);
    }

    /// <summary>
    /// A curve that turns one way, or has one inflection, stays within length * tan(angle) / 2 of its chord, for the
    /// larger of the angles between the chord and the tangents at its ends.
    /// </summary>
    private bool IsFlat(Node from, Node to)
    {
        if (from.Tangent is not { } first || to.Tangent is not { } last)
        {
            return false;
        }

        Point chord = Between(from, to);
        double along = Math.Min(Dot(chord, first), Dot(chord, last));
        double across = Math.Max(Math.Abs(Cross(chord, first)), Math.Abs(Cross(chord, last)));
        return along > 0 && Dot(first, last) > 0
            && Length(chord) * (across - from.Error - to.Error) <= 2 * extended * along;
    }

    private List<double> Thin(double tolerance)
    {
        List<double> parameters = [0];
        for (int from = 0, to; from < nodes.Count - 1; from = to)
        {
            to = from + 1;
            while (to + 1 < nodes.Count && Spans(from, to + 1, tolerance))
            {
                to++;
            }

            parameters.Add(nodes[to].Parameter);
        }

        return parameters;
    }

    private bool Spans(int from, int to, double tolerance)
    {
        for (int i = from + 1; i < to; i++)
        {
            if (SquaredDistance(nodes[i], nodes[from], nodes[to]) > tolerance * tolerance)
            {
                return false;
            }
        }

        return true;
    }

    private readonly record struct Node(double Parameter, Point Place, Point? Tangent, double Error);
}
