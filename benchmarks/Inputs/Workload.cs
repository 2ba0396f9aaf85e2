namespace ExactVoronoi.Benchmarks.Inputs;

/// <summary>A kind of planar diagram, on sites of one layout and of any number.</summary>
/// <param name="Name">What the tables call it.</param>
/// <param name="Count">The number of sites at full size.</param>
/// <param name="Prepare">Makes that many sites, and returns their build.</param>
internal sealed record Workload(string Name, int Count, Func<int, Func<BuildOptions, Diagram>> Prepare);
