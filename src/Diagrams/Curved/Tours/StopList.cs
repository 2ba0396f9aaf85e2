namespace ExactVoronoi.Curved;

/// <summary>
/// The sites that a search may visit, class by class, each with lower bounds of what it costs to start and to end a
/// tour there. Columns are padded so that four stops can be read from any index.
/// </summary>
internal sealed class StopList(int classes)
{
    public const int Lanes = 4;

    private double[] distances = [];
    private bool isTabulated;

    public int Count { get; private set; }

    public int[] Site { get; private set; } = [];

    public double[] X { get; private set; } = [];

    public double[] Y { get; private set; } = [];

    public double[] Out { get; private set; } = [];

    public double[] Back { get; private set; } = [];

    /// <summary>The first stop of each class, and then the number of stops.</summary>
    public int[] FirstOfClass { get; } = new int[classes + 1];

    public int Classes => classes;

    /// <summary>The length of a row of a table over the stops.</summary>
    public int Stride => Count + Lanes;

    public ReadOnlySpan<int> Sites => Site.AsSpan(0, Count);

    public int SmallestClass
    {
        get
        {
            int smallest = 0;
            for (int kind = 1; kind < classes; kind++)
            {
                smallest = CountOf(kind) < CountOf(smallest) ? kind : smallest;
            }

            return smallest;
        }
    }

    public Point this[int stop] => new(X[stop], Y[stop]);

    public int CountOf(int kind) => FirstOfClass[kind + 1] - FirstOfClass[kind];

    public int ClassOf(int stop)
    {
        int kind = 0;
        while (stop >= FirstOfClass[kind + 1])
        {
            kind++;
        }

        return kind;
    }

    /// <summary>Fills the list with sites that are in the order of their classes.</summary>
    public void Load(TourSites sites, ReadOnlySpan<int> candidateSites)
    {
        Reserve(candidateSites.Length);
        int kind = 0;
        for (int i = 0; i < candidateSites.Length; i++)
        {
            Point point = sites.Foci.Points[candidateSites[i]];
            (Site[i], X[i], Y[i]) = (candidateSites[i], point.X, point.Y);
            while (classes > 1 && kind < sites.ClassOf[candidateSites[i]])
            {
                FirstOfClass[++kind] = i;
            }
        }

        FirstOfClass.AsSpan(kind + 1).Fill(Count = candidateSites.Length);
    }

    /// <summary>Sets the costs of starting and ending to the distances from a point.</summary>
    public void MeasureFrom(Point home, bool open)
    {
        for (int stop = 0; stop < Count; stop += Lanes)
        {
            Vector256<double> distance = Distances(home, stop);
            distance.CopyTo(Out, stop);
            (open ? default : distance).CopyTo(Back, stop);
        }
    }

    /// <summary>Keeps the stops that a tour within a limit can visit.</summary>
    /// <param name="limit">The limit.</param>
    /// <param name="least">
    /// For each stop, a lower bound of such a tour's cost. The default is to go there and back.
    /// </param>
    public void Select(double limit, double[]? least = null)
    {
        isTabulated = false;
        int kept = 0;
        for (int kind = 0, stop = 0; kind < classes; kind++)
        {
            for (int end = FirstOfClass[kind + 1]; stop < end; stop++)
            {
                (double start, double finish) = (Out[stop], Back[stop]);
                (Site[kept], X[kept], Y[kept], Out[kept], Back[kept]) = (Site[stop], X[stop], Y[stop], start, finish);
                kept += (least is null ? start + finish : least[stop]) <= limit ? 1 : 0;
            }

            FirstOfClass[kind + 1] = kept;
        }

        Count = kept;
    }

    /// <summary>Stores all distances between the stops, until those change.</summary>
    public void Tabulate()
    {
        distances = distances.Length < Count * Stride ? new double[2 * Count * Stride] : distances;
        for (int from = 0; from < Count && !isTabulated; from++)
        {
            for (int to = 0; to < Count; to += Lanes)
            {
                Distances(this[from], to).CopyTo(distances, (from * Stride) + to);
            }
        }

        isTabulated = true;
    }

    public double Distance(int a, int b) =>
        Math.Sqrt(((X[a] - X[b]) * (X[a] - X[b])) + ((Y[a] - Y[b]) * (Y[a] - Y[b])));

    /// <summary>The distances from one stop to four consecutive ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Distances(int from, int first) =>
        isTabulated ? Vector256.Create(distances, (from * Stride) + first) : Distances(this[from], first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Distances(Point from, int first)
    {
        Vector256<double> x = Vector256.Create(X, first) - Vector256.Create(from.X);
        Vector256<double> y = Vector256.Create(Y, first) - Vector256.Create(from.Y);
        return Vector256.Sqrt((x * x) + (y * y));
    }

    /// <summary>
    /// For each of four consecutive stops, the least over a class of a table's entry plus the distance from there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> LeastVia(int kind, ReadOnlySpan<double> row, int first, Vector256<double> least)
    {
        int from = FirstOfClass[kind];
        ReadOnlySpan<double> costs = row[from..FirstOfClass[kind + 1]];
        if (isTabulated)
        {
            (double[] table, int at, int stride) = (distances, (from * Stride) + first, Stride);
            foreach (double cost in costs)
            {
                least = Simd.Lesser(Vector256.Create(table, at) + Vector256.Create(cost), least);
                at += stride;
            }

            return least;
        }

        (Vector256<double> toX, Vector256<double> toY) = (Vector256.Create(X, first), Vector256.Create(Y, first));
        ReadOnlySpan<double> fromX = X.AsSpan(from, costs.Length), fromY = Y.AsSpan(from, costs.Length);
        for (int i = 0; i < costs.Length; i++)
        {
            Vector256<double> x = toX - Vector256.Create(fromX[i]), y = toY - Vector256.Create(fromY[i]);
            least = Simd.Lesser(Vector256.Sqrt((x * x) + (y * y)) + Vector256.Create(costs[i]), least);
        }

        return least;
    }

    private void Reserve(int count)
    {
        isTabulated = false;
        if (Site.Length < count + Lanes)
        {
            int size = (2 * count) + Lanes;
            (Site, X, Y, Out, Back) =
                (new int[size], new double[size], new double[size], new double[size], new double[size]);
        }
    }
}
