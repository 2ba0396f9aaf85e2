namespace ExactVoronoi;

/// <summary>What market entry and relocation need to know of a model.</summary>
/// <param name="Size">The number of a label's sites that a facility competes with.</param>
/// <param name="Simplest">
/// Takes the classes of the competing sites, and gives the simplest model in which the facility has the same catchment.
/// </param>
/// <param name="IsFarthest">Whether far sites are favored.</param>
internal sealed record EntryRule(int Size, Func<IEnumerable<string>, Model> Simplest, bool IsFarthest = false);
