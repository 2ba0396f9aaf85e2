using static ExactVoronoi.Benchmarks.Inputs.Workloads;

namespace ExactVoronoi.Benchmarks.Sections;

/// <summary>Segments against Boost.Polygon.</summary>
internal static class ShapeBenchmark
{
    public static void Run(Bench bench)
    {
        Table.StartRatios("""
            Boost takes only integers and segments that do not meet, so each segment has random integer ends in its own
            cell of a grid. Boost's diagram is not clipped.
            """);
        int[] ends = [.. Layouts.SeparateSegments(bench.Scaled(Segments.Count)).SelectMany(segment => segment)];
        Job<double[]> boost = new Peer("boost_segments", "libboost-dev").On(bench, "Boost.Polygon", ends);
        bench.Time(boost, bench.Small(Segments), bench.Large(Segments, 1), bench.Large(Segments));
        int junctions = bench.DiagramOf(Segments).Vertices.Count(vertex => vertex.Degree > 2 && !vertex.IsOnOutline);
        Bench.Require(junctions == boost.Result[0], "the number of junctions");
        Table.Compare(bench.Large(Segments, 1), boost, 3);
        Table.Compare(bench.Large(Segments), boost);
    }
}
