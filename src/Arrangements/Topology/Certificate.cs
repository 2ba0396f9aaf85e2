namespace ExactVoronoi;

/// <summary>
/// What is not proved about a diagram. Away from the spots listed here, its topology is the true one.
/// </summary>
public sealed class Certificate
{
    internal Certificate(UnresolvedSpot[] unresolved) => Unresolved = unresolved.AsReadOnly();

    /// <summary>The spots where features could be neither told apart nor proved to coincide, and were merged.</summary>
    public IReadOnlyList<UnresolvedSpot> Unresolved { get; }
}
