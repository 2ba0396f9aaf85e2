namespace ExactVoronoi.Soak;

/// <summary>How one tour diagram went: its first fault if any, its certificate's spots, and the build's time.</summary>
internal sealed record Outcome(string? Fault, int Spots, double Seconds);
