using System.Globalization;
using ExactVoronoi.Benchmarks;
using ExactVoronoi.Benchmarks.Straight;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["tours"]:
        return TourBenchmark.Run();
    case [TourBenchmark.MemoryCommand, string model]:
        return TourBenchmark.ReportPeakMemory(model);
    case ["median"]:
        return MedianBenchmark.Run();
    case ["space"]:
        return ExactVoronoi.Benchmarks.Space.SpaceBenchmark.Run();
    case ["metrics"]:
        return MetricBenchmark.Run();
    case ["circles"]:
        return CircleBenchmark.Run();
    case ["entry"]:
        return EntryBenchmark.Run();
    case ["straight"]:
        return StraightBenchmark.Run();
    case [StraightBenchmark.ColdCommand]:
        return StraightBenchmark.ReportColdBuild();
    case ["minimax"]:
        return MinimaxBenchmark.Run();
    default:
        Console.Error.WriteLine(
            "Usage: dotnet run -c Release --project benchmarks -- tours|minimax|entry|median|circles|space|straight");
        return 2;
}
