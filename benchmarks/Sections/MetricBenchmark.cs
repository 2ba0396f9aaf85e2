using static ExactVoronoi.Benchmarks.Inputs.Workloads;

namespace ExactVoronoi.Benchmarks.Sections;

/// <summary>Nearest-site diagrams under A-metrics, against CGAL's Delaunay graph for L∞.</summary>
internal static class MetricBenchmark
{
    public static void Run(Bench bench)
    {
        Table.StartRatios("Sites are uniform. CGAL builds only the dual graph, `Segment_Delaunay_graph_Linf_2`.");
        Point[] sites = Layouts.Uniform(bench.Scaled(L1.Count));
        Job<double[]> cgal = Peer.Cgal("cgal_linf").On(bench, "CGAL under L∞", sites);
        bench.Time(
            cgal, bench.Small(L1), bench.Large(L1, 1), bench.Large(L1),
            bench.Small(Octagonal), bench.Large(Octagonal, 1), bench.Large(Octagonal));
        Bench.Require(cgal.Result[0] == sites.Length, "the number of sites");
        Table.Compare(bench.Large(L1, 1), cgal, 1);
        Table.Compare(bench.Large(L1), cgal);
        Table.Compare(bench.Large(Octagonal, 1), cgal, 3);
        Table.Compare(bench.Large(Octagonal), cgal);
    }
}
