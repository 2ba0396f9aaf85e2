namespace ExactVoronoi.Straight;

/// <summary>The sites that can fill some places of a label at one point.</summary>
/// <param name="ranked">Rows, sorted by tier. Tiers rise with the cost, and equal tiers mean equal costs.</param>
/// <param name="places">The number of places.</param>
internal sealed class Ranking(List<(int Tier, int Row)> ranked, int places)
{
    private Dictionary<int, int>? tiers;

    /// <summary>The best rows, with the earlier one first where they tie.</summary>
    public IEnumerable<int> Best => ranked.Take(places).Select(entry => entry.Row);

    /// <summary>Every row that some cheapest choice has.</summary>
    public IEnumerable<int> Candidates => ranked.Select(entry => entry.Row);

    /// <summary>Whether these different rows are as good as the best, place by place or as a set.</summary>
    public bool IsTiedBy(IEnumerable<int> rows, bool inOrder)
    {
        Dictionary<int, int> tierOf = tiers ??= ranked.ToDictionary(entry => entry.Row, entry => entry.Tier);
        IEnumerable<int> theirs = rows.Select(row => tierOf.GetValueOrDefault(row, -1));
        return (inOrder ? theirs : theirs.Order()).SequenceEqual(ranked.Take(places).Select(entry => entry.Tier));
    }
}
