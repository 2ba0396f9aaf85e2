namespace ExactVoronoi.Location.Solving;

/// <summary>One of a solver's starts.</summary>
/// <param name="Number">From 0.</param>
/// <param name="Random">Its own random numbers.</param>
/// <param name="Threads">How many threads it may use.</param>
/// <param name="Progress">Takes the finished share of this start. Shares that do not rise are ignored.</param>
internal sealed record SolverStart(int Number, SeededRandom Random, int Threads, Action<double> Progress);
