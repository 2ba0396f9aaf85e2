namespace ExactVoronoi;

/// <summary>The cheapest label at one point. Immutable and thread-safe.</summary>
public sealed class Choice
{
    internal Choice(int[] sites, RootSum cost) => (Sites, ExactCost) = (sites.AsReadOnly(), cost);

    /// <inheritdoc cref="Region.Sites"/>
    public IReadOnlyList<int> Sites { get; }

    /// <summary>The label's cost at the point, such as the tour's length.</summary>
    public RootSum ExactCost { get; }

    /// <summary>The nearest double of <see cref="ExactCost"/>.</summary>
    public double Cost => ExactCost.ToDouble();
}
