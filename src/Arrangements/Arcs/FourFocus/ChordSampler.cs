namespace ExactVoronoi.Arcs;

/// <summary>
/// Approximates a four-focus edge by a polyline. It first bisects until the tangents show that every chord is within a
/// quarter of the tolerance. Then it uses the rest of the tolerance to drop points. An instance serves one call.
/// </summary>
internal sealed class ChordSampler(FourFocusArc arc)
{
    private const double SplitShare = 0.25, TangentAccuracy = 1e-7, WorstTangentAccuracy = 1e-4;

    // Only parameters are returned, so the points and tangents used here may err by this share of the tolerance. Most
    // edges then need no higher precision. Dropping points allows for 8 such errors.
    private const double PointShare = 1.0 / 8192;

    private readonly List<Node> nodes = [];
    private double splitTolerance, pointTolerance;

    /// <summary>The parameters of the polyline. The tolerance is a function of the edge's extent.</summary>
    public List<double> Sample(int pieces, Func<double, double> toleranceFor)
    {
        pointTolerance = PointShare * toleranceFor(0);

        // Each piece is a graph, so with its middle in hand no loop or hairpin can hide between two points.
        var seeds = new Node[(2 * pieces) + 1];
        double extent = 0;
        for (int i = 0; i < seeds.Length; i++)
        {
            seeds[i] = At(i / (2.0 * pieces));
            extent = Math.Max(extent, Math.Abs(seeds[i].Offset.X) + Math.Abs(seeds[i].Offset.Y));
        }

        double tolerance = toleranceFor(extent);
        splitTolerance = SplitShare * tolerance;
        nodes.Add(seeds[0]);
        for (int i = 1; i < seeds.Length; i++)
        {
            Split(seeds[i - 1], seeds[i]);
        }

        return DropNodes(tolerance - splitTolerance - (8 * pointTolerance));
    }

    private static Point Between(Node from, Node to) => new(to.Offset.X - from.Offset.X, to.Offset.Y - from.Offset.Y);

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
        TracedArc.ArcPoint point = arc.Find(parameter, pointTolerance);
        return new Node(
            parameter, point.Offset, point.TangentError <= TangentAccuracy ? point.Tangent : null, point.Error);
    }

    private Node WithTangent(Node node, double accuracy) => node.Tangent is null
        ? node with { Tangent = arc.FindWithTangent(node.Parameter, accuracy, pointTolerance).Tangent }
        : node;

    private void Split(Node from, Node to)
    {
        double parameter = 0.5 * (from.Parameter + to.Parameter);
        if (!IsFlat(from, to) && parameter > from.Parameter && parameter < to.Parameter
            && At(parameter) is var middle && !IsShort(from, middle, to))
        {
            // An accurate tangent may need a higher precision. So it is computed only now, and only as accurately as
            // this length requires.
            double length = Length(Between(from, middle)) + Length(Between(middle, to));
            double accuracy = Math.Clamp(pointTolerance / length, TangentAccuracy, WorstTangentAccuracy);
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
    /// Whether the part is too short to need splitting. The middle point is tested too: a short chord may cut off a
    /// hairpin, whose middle is at least half as far out as its apex.
    /// </summary>
    private bool IsShort(Node from, Node middle, Node to)
    {
        double near = (0.5 * splitTolerance) + from.Error + middle.Error + to.Error;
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
            && Length(chord) * (across - from.Error - to.Error) <= 2 * splitTolerance * along;
    }

    /// <summary>Greedily drops the nodes that are within the tolerance of a longer chord.</summary>
    private List<double> DropNodes(double tolerance)
    {
        List<double> parameters = [0];
        for (int from = 0, to; from < nodes.Count - 1; from = to)
        {
            to = from + 1;
            while (to + 1 < nodes.Count && ChordCovers(from, to + 1, tolerance))
            {
                to++;
            }

            parameters.Add(nodes[to].Parameter);
        }

        return parameters;
    }

    private bool ChordCovers(int from, int to, double tolerance)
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

    private readonly record struct Node(double Parameter, Point Offset, Point? Tangent, double Error);
}
