namespace ExactVoronoi.Tests;

/// <summary>An input with rules of its own, which the <see cref="Shrinker"/> keeps.</summary>
internal interface IShrinkable
{
    /// <summary>Whether the input is one that its tests may be given.</summary>
    bool IsValid => true;

    /// <summary>
    /// Inputs one step simpler, the boldest step first. They need not be valid, but no steps may lead in a circle.
    /// </summary>
    IEnumerable<object> Simpler() => Shrinker.WithOneSimplerPart(this);
}
