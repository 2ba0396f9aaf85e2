namespace ExactVoronoi.Location.Solving;

/// <summary>Runs a solver's starts side by side.</summary>
internal static class MultiStart
{
    /// <summary>The cheapest descent, and of equally cheap ones the first.</summary>
    public static DescentResult Best(SolverOptions options, int defaultStarts, Func<SolverStart, DescentResult> descend)
    {
        int starts = options.Starts ?? defaultStarts;
        var meter = new ProgressMeter(options.Progress);
        (DescentResult? Descent, int Number) best = default;
        object gate = new();
        ParallelLoop.Run(starts, Try, options.Run.ToParallel(), size: 1);
        meter.Finish();
        return best.Descent!;

        void Try(int number)
        {
            double done = 0;
            var random = new SeededRandom(options.Seed, number);
            DescentResult descent =
                descend(new SolverStart(number, random, Math.Max(1, options.Threads / starts), Report));
            Report(1);
            lock (gate)
            {
                if (best.Descent is null || (descent.Cost, number).CompareTo((best.Descent.Cost, best.Number)) < 0)
                {
                    best = (descent, number);
                }
            }

            void Report(double share)
            {
                meter.Add(Math.Max(0, share - done) / starts);
                done = Math.Max(done, share);
            }
        }
    }
}
