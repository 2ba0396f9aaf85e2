using ExactVoronoi.Algebra;

namespace ExactVoronoi.Tests.Numbers;

public sealed class NestedRootTests
{
    /// <summary>√(a + b + 2√(ab)) = √a + √b, so the roots are dependent and no precision shows the zero.</summary>
    [Theory]
    [InlineData(2, 3)]
    [InlineData(0.1, 0.7)]
    [InlineData(1e-200, 3e-200)]
    [InlineData(1e200, 3e190)]
    public void NestedRootsHaveExactSigns(double first, double second)
    {
        (Real a, Real b) = (Real.From(first), Real.From(second));
        Real zero = (a + b + (Real.From(2) * (a * b).Sqrt())).Sqrt() - a.Sqrt() - b.Sqrt();
        Real tiny = Real.From(1e-300) * Real.From(1e-300) * Real.From(5).Sqrt();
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
            Real Draw() => Real.From(Math.ScaleB(1 + random.NextDouble(), power));
            (Real a, Real b) = (Draw(), Draw());
            int nudge = random.Next(-1, 2);
            Real small = a * b * Real.From(Math.ScaleB(nudge, -random.Next(90, 120)));
            Real difference = ((a * b * a * b) + (small * a * b)).Sqrt() - (a.Sqrt() * b * a.Sqrt());
            Assert.Equal((nudge, nudge), (difference.Sign, new Tower().Sign(difference)));
        }
    }
}
