namespace ExactVoronoi;

/// <summary>What market entry and relocation need to know of a model.</summary>
/// <param name="Size">How many of a label's sites compete with a facility for its place.</param>
/// <param name="Simplest">
/// Gives the simplest model in which the facility has the same catchment, given the classes of the sites that compete.
/// </param>
/// <param name="IsFarthest">Whether far sites are favored.</param>
internal sealed record EntryRule(int Size, Func<IEnumerable<string>, Model> Simplest, bool IsFarthest = false);
