namespace ExactVoronoi.Flattening;

/// <summary>Draws each edge by itself, within the tolerance, and refuses to draw more points than the limit.</summary>
internal static class EdgeSampler
{
    public const int MaxPoints = 20_000_000;

    /// <summary>A tolerance, as a share of the diagonal, at which no single edge takes long to draw.</summary>
    private const double TrialTolerance = 1e-6;

    public static EdgePaths Draw(FlattenInput input, double tolerance, ParallelOptions work, ProgressMeter? progress)
    {
        Dcel dcel = input.Dcel;
        double coarse = TrialTolerance * input.Bounds.Diagonal;
        if (tolerance < coarse / 100)
        {
            // A chord's error goes with the square of its length, so a trial at a coarse tolerance predicts the count.
            Sample(input, coarse, MaxPoints * Math.Sqrt(tolerance / coarse), (_, _, _) => { }, work, null);
        }

        var bends = new Point[]?[dcel.EdgeCount];
        Sample(input, tolerance, MaxPoints, Keep, work, progress);
        var positions = new Point[dcel.VertexCount];
        ParallelLoop.Run(positions.Length, vertex => positions[vertex] = input.Position(vertex), work);
        return new EdgePaths(dcel, positions, bends);

        void Keep(int edge, Arc arc, List<double> parameters) => bends[edge] = [.. parameters[1..^1].Select(arc.At)];
    }

    private static void Sample(
        FlattenInput input, double tolerance, double limit, Action<int, Arc, List<double>> use, ParallelOptions work,
        ProgressMeter? progress)
    {
        long count = 0;
        ParallelLoop.Run(input.Dcel.EdgeCount, SampleEdge, work, ParallelLoop.SizeFor(input.Dcel.EdgeCount), progress);
        if (count > limit)
        {
            throw new ArgumentOutOfRangeException(
                nameof(tolerance), "The tolerance is too small: the curves would need more than 20 million points.");
        }

        void SampleEdge(int edge)
        {
            if (Interlocked.Read(ref count) <= limit && input.CurveOf(edge) is { } arc)
            {
                List<double> parameters = arc.Sample(tolerance);
                Interlocked.Add(ref count, parameters.Count - 2);
                use(edge, arc, parameters);
            }
        }
    }
}
