namespace ExactVoronoi.Straight;

/// <summary>
/// One search of a <see cref="RankingTree"/>. A key is a distance in doubles, negated if the farthest is sought.
/// Keys serve as a filter: two that are within their error bounds of each other are compared exactly.
/// </summary>
internal readonly struct DistanceQuery : IBoxVisitor<Point>
{
    // Beyond this, squares could overflow, and every site is compared exactly.
    private const double MostMagnitude = 1e150;

    private readonly Positions positions;
    private readonly RationalPoint point;
    private readonly Point rounded;
    private readonly double pointError;
    private readonly int sign;
    private readonly int count;

    // The least keys so far, the greatest of them first.
    private readonly PriorityQueue<double, double> best = new();
    private readonly List<(int Position, double Key)> offered = [];
    private readonly Dictionary<int, Rational> squares = [];

    public DistanceQuery(Positions positions, RationalPoint point, bool farthest, int count)
    {
        (this.positions, this.point, this.count) = (positions, point, count);
        sign = farthest ? -1 : 1;
        rounded = point.ToPoint();
        double size = Math.Abs(rounded.X) + Math.Abs(rounded.Y);

        // Rounding moves the point by at most u times its size. An underflow in a square costs less than 1e-150.
        (rounded, pointError) = size < MostMagnitude
            ? (rounded, (size * Interval.Roundoff) + (1 / MostMagnitude))
            : (default, double.PositiveInfinity);
    }

    /// <summary>No key of a point in the box is smaller, because rounding keeps order.</summary>
    public double LowerBound(in RoundedBox node) =>
        sign * Length(Reach(node.Box.MinX, node.Box.MaxX, rounded.X), Reach(node.Box.MinY, node.Box.MaxY, rounded.Y));

    /// <summary>Whether enough positions are proved better than all with this key or a larger one.</summary>
    public bool Excludes(double key) => best.Count == count && IsProvedBelow(best.Peek(), key);

    public void Visit(ReadOnlySpan<Point> leaf, int start)
    {
        for (int i = 0; i < leaf.Length; i++)
        {
            double key = sign * Length(leaf[i].X - rounded.X, leaf[i].Y - rounded.Y);
            if (!Excludes(key))
            {
                offered.Add((start + i, key));
                best.Enqueue(key, -key);
                if (best.Count > count)
                {
                    best.Dequeue();
                }
            }
        }
    }

    /// <summary>The result, once the search is over.</summary>
    public Ranking Rank()
    {
        DistanceQuery query = this;
        offered.RemoveAll(entry => query.Excludes(entry.Key));
        offered.Sort((a, b) => query.Compare(a, b));
        List<(int Tier, int Row)> ranked = [];
        for (int i = 0, tier = 0; i < offered.Count; i++)
        {
            if (i > 0 && Compare(offered[i - 1], offered[i]) != 0 && (tier = ranked.Count) >= count)
            {
                break;
            }

            // A label never has more rows of one position than it has places.
            ReadOnlySpan<int> rows = positions.RowsAt(offered[i].Position);
            foreach (int row in rows[..Math.Min(rows.Length, count)])
            {
                ranked.Add((tier, row));
            }
        }

        ranked.Sort();
        return new Ranking(ranked, count);
    }

    private static double Length(double x, double y) => Math.Sqrt((x * x) + (y * y));

    private int Compare((int Position, double Key) a, (int Position, double Key) b) =>
        IsProvedBelow(a.Key, b.Key) ? -1
        : IsProvedBelow(b.Key, a.Key) ? 1
        : sign * Square(a.Position).CompareTo(Square(b.Position));

    /// <summary>How far a value is from the nearest, or the farthest, point of a range.</summary>
    private double Reach(double low, double high, double value) =>
        sign > 0 ? Math.Max(Math.Max(low - value, value - high), 0) : Math.Max(high - value, value - low);

    // A key is off by the point's error and by three roundings of its own size. The rest covers this test's roundings.
    private bool IsProvedBelow(double key, double other) =>
        other - key > (4 * Interval.Roundoff * (Math.Abs(key) + Math.Abs(other))) + (3 * pointError);

    private Rational Square(int position)
    {
        if (!squares.TryGetValue(position, out Rational square))
        {
            RationalPoint step = point - positions.Points[position];
            squares[position] = square = step.Dot(step);
        }

        return square;
    }
}
