using ExactVoronoi.Algebra;

namespace ExactVoronoi.Tests.Numbers;

public sealed class RadicalTests
{
    /// <summary>√(a + b + 2√(ab)) = √a + √b, so the roots are dependent and no precision shows the zero.</summary>
    [Theory]
    [InlineData(2, 3)]
    [InlineData(0.1, 0.7)]
    [InlineData(1e-200, 3e-200)]
    [InlineData(1e200, 3e190)]
    public void NestedRootsHaveExactSigns(double first, double second)
    {
        (Radical a, Radical b) = (Radical.From(first), Radical.From(second));
        Radical zero = (a + b + (Radical.From(2) * (a * b).Sqrt())).Sqrt() - a.Sqrt() - b.Sqrt();
        Radical tiny = Radical.From(1e-300) * Radical.From(1e-300) * Radical.From(5).Sqrt();
        Assert.Equal((0, 1, -1), (zero.Sign, (zero + tiny).Sign, (zero - tiny).Sign));
    }

    /// <summary>Each stage must agree with the last one, which rounds nothing.</summary>
    [Fact]
    public void FiltersAgreeWithTheTower()
    {
        var random = new Random(5);
        for (int trial = 0; trial < 2000; trial++)
        {
            int power = random.Next(-300, 300);
            Radical Draw() => Radical.From(Math.ScaleB(1 + random.NextDouble(), power));
            (Radical a, Radical b) = (Draw(), Draw());
            int nudge = random.Next(-1, 2);
            Radical small = a * b * Radical.From(Math.ScaleB(nudge, -random.Next(90, 120)));
            Radical difference = ((a * b * a * b) + (small * a * b)).Sqrt() - (a.Sqrt() * b * a.Sqrt());
            Assert.Equal((nudge, nudge), (difference.Sign, new Tower().Sign(difference)));
        }
    }
}
