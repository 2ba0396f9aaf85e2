using ExactVoronoi.Location;

namespace ExactVoronoi.Benchmarks.Sections;

/// <summary>Ohyama and Suzuki's entry surface for tours of two stops, against a full build of their lattice.</summary>
internal static class EntryBenchmark
{
    public static void Run(Bench bench)
    {
        Table.StartRatios("Tours of 2 stops on a triangular lattice, on one thread.");
        Point[] lattice =
        [
            .. from row in Enumerable.Range(-10, 20)
               from column in Enumerable.Range(-10, 20)
               select new Point(column + (0.5 * (row & 1)), row * Math.Sqrt(3) / 2),
        ];
        (Window window, TourModel model) = (Window.Around(lattice), TourModel.Through(2));
        BuildOptions options = bench.Options(1);
        int steps = Math.Max(3, (int)(36 / Math.Sqrt(bench.Settings.Divisor)));
        Job build =
            Job.Of($"A build of all {lattice.Length} sites", 1, () => Voronoi.Build(lattice, model, window, options));
        Job<CatchmentSurface> survey = Job.Of(
            $"The entry surface at {steps + 1} × {steps + 1} places",
            1,
            () => Competitor.Entering(lattice, model, window)
                .Survey(Window.Rectangle(-0.5, -0.5, 0.5, 0.5), 1.0 / steps, options));
        bench.Time(build, survey);

        (int x, int y) = (steps * 29 / 36, steps * 11 / 36);
        Diagram whole = Voronoi.Build([.. lattice, survey.Result.PositionAt(x, y)], model, window, options);
        Bench.Require(
            Math.Abs(Catchments.Of(whole)[^1].Area - survey.Result.DemandAt(x, y)!.Value) < 1e-8, "a catchment's area");
        Table.Compare(survey, build, 100);
    }
}
