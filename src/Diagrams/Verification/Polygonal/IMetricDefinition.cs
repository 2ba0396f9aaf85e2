namespace ExactVoronoi.Verification;

/// <summary>
/// The definition of a model under an A-metric, evaluated by brute force over the sites that a known label does not
/// rule out.
/// </summary>
internal interface IMetricDefinition
{
    /// <summary>The winner, by the tie rule.</summary>
    /// <param name="at">The point.</param>
    /// <param name="known">Any allowed label. A cheap one makes the search short.</param>
    int[] Winner(PerturbedPoint at, IReadOnlyList<int> known);

    /// <summary>A number that is least for the winners alone.</summary>
    PerturbedNumber Cost(PerturbedPoint at, IReadOnlyList<int> label);
}
