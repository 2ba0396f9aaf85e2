namespace ExactVoronoi.Verification;

/// <summary>A model under an A-metric, by trying all sites that are no farther than those of a known label.</summary>
internal interface IMetricDefinition
{
    /// <summary>The winner, by the tie rule.</summary>
    /// <param name="at">The point.</param>
    /// <param name="known">Any allowed label. A cheap one makes the search short.</param>
    int[] Winner(PerturbedPoint at, IReadOnlyList<int> known);

    /// <summary>A number that is least for the winners alone.</summary>
    PerturbedNumber Cost(PerturbedPoint at, IReadOnlyList<int> label);
}
