using System.Globalization;
using ExactVoronoi.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["tours"]:
        return TourBenchmark.Run();
    case [TourBenchmark.MemoryCommand, string model]:
        return TourBenchmark.ReportPeakMemory(model);
    default:
        Console.Error.WriteLine("Usage: dotnet run -c Release --project benchmarks -- tours");
        return 2;
}
