using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ExactVoronoi.Tours;

/// <summary>
/// The sites that a search may visit, class by class, each with lower bounds of what it costs to start and to end a
/// tour there. Columns are padded so that four stops can be read from any index.
/// </summary>
internal sealed class StopList(int classes)
{
    public const int Lanes = 4;

    public int Count { get; private set; }

    public int[] Site { get; private set; } = [];

    public double[] X { get; private set; } = [];

    public double[] Y { get; private set; } = [];

    public double[] Out { get; private set; } = [];

    public double[] Back { get; private set; } = [];

    /// <summary>By class, and one more at the end: its first stop.</summary>
    public int[] FirstOfClass { get; } = new int[classes + 1];

    public int Classes => classes;

    /// <summary>
    /// Fills the list with sites that are in the order of their classes, and their distances from a point.
    /// </summary>
    public void Load(TourSites sites, ReadOnlySpan<int> scope, Point home)
    {
        Reserve(scope.Length);
        int kind = 0;
        for (int i = 0; i < scope.Length; i++)
        {
            Point point = sites.Foci.Points[scope[i]];
            (Site[i], X[i], Y[i]) = (scope[i], point.X, point.Y);
            Out[i] = Math.Sqrt(((point.X - home.X) * (point.X - home.X)) + ((point.Y - home.Y) * (point.Y - home.Y)));
            Back[i] = sites.Model.IsOpen ? 0 : Out[i];
            while (classes > 1 && kind < sites.ClassOf[scope[i]])
            {
                FirstOfClass[++kind] = i;
            }
        }

        FirstOfClass.AsSpan(kind + 1).Fill(Count = scope.Length);
    }

    /// <summary>
    /// Fills the list with those stops of a list, which may be this one, that a tour within a limit can visit.
    /// </summary>
    public void Select(StopList source, double limit)
    {
        Reserve(source.Count);
        Keep(source, limit);
        if (classes > 1 && Count > 16 * classes)
        {
            ExcludeOffTheWay(limit);
            Keep(this, limit);
        }
    }

    public double Distance(int a, int b) =>
        Math.Sqrt(((X[a] - X[b]) * (X[a] - X[b])) + ((Y[a] - Y[b]) * (Y[a] - Y[b])));

    /// <summary>The distances from one stop to four consecutive ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Distances(int from, int first)
    {
        Vector256<double> x = Vector256.Create(X, first) - Vector256.Create(X[from]);
        Vector256<double> y = Vector256.Create(Y, first) - Vector256.Create(Y[from]);
        return Vector256.Sqrt((x * x) + (y * y));
    }

    /// <summary>With a rare class, most other sites are too far off the way to any of its own.</summary>
    private void ExcludeOffTheWay(double limit)
    {
        int rare = Enumerable.Range(0, classes).MinBy(kind => FirstOfClass[kind + 1] - FirstOfClass[kind]);
        for (int stop = 0; stop < Count; stop++)
        {
            int other = FirstOfClass[rare];
            while (other < FirstOfClass[rare + 1] &&
                Distance(stop, other) + Math.Min(Out[stop] + Back[other], Out[other] + Back[stop]) > limit)
            {
                other++;
            }

            Out[stop] = other < FirstOfClass[rare + 1] ? Out[stop] : double.PositiveInfinity;
        }
    }

    private void Keep(StopList source, double limit)
    {
        int kept = 0;
        for (int kind = 0, stop = 0; kind < classes; kind++)
        {
            for (int end = source.FirstOfClass[kind + 1]; stop < end; stop++)
            {
                (double start, double finish) = (source.Out[stop], source.Back[stop]);
                (Site[kept], X[kept], Y[kept], Out[kept], Back[kept]) =
                    (source.Site[stop], source.X[stop], source.Y[stop], start, finish);
                kept += start + finish <= limit ? 1 : 0;
            }

            FirstOfClass[kind + 1] = kept;
        }

        Count = kept;
    }

    private void Reserve(int count)
    {
        if (Site.Length < count + Lanes)
        {
            int size = (2 * count) + Lanes;
            (Site, X, Y, Out, Back) =
                (new int[size], new double[size], new double[size], new double[size], new double[size]);
        }
    }
}
