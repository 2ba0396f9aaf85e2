namespace ExactVoronoi.Tests;

/// <summary>Fixes the probes of a test, beside its real input. No seed is simpler than another.</summary>
internal sealed record Seed(int Value) : IShrinkable
{
    public static Seed Draw(Random random) => new(random.Next());

    public Random NewRandom() => new(Value);

    public IEnumerable<object> Simpler() => [];
}
