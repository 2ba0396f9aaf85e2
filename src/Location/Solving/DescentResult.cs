namespace ExactVoronoi.Location.Solving;

/// <summary>Where the descent from one start ended.</summary>
/// <param name="Position">The variables.</param>
/// <param name="History">The cost at the start and after each iteration.</param>
/// <param name="Converged">Whether the stopping rule was met.</param>
internal sealed record DescentResult(double[] Position, IReadOnlyList<double> History, bool Converged)
{
    public double Cost => History[^1];
}
