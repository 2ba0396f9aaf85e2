using System.Numerics;
using ExactVoronoi.Numerics;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;
using static ExactVoronoi.Tests.Numbers.Draw;

namespace ExactVoronoi.Tests.Numbers;

[Properties(MaxTest = 500, Replay = "1,3")]
public class DyadicTests
{
    [Property]
    public Property SumsAndProductsAreExact() => Input.Of(random => (random.Dyadic(), random.Dyadic())).ForAll((a, b) =>
    {
        Assert.Equal(0, Exact(a + b).CompareToValue(Exact(a) + Exact(b)));
        Assert.Equal(0, Exact(a - b).CompareToValue(Exact(a) - Exact(b)));
        Assert.Equal(0, Exact(a * b).CompareToValue(Exact(a) * Exact(b)));
    });

    [Property]
    public Property RoundedOperationsKeepTheirBound() => Input
        .Of(random => (random.Dyadic(), random.Dyadic(), random.Next(1, 300)))
        .Keeping((_, _, bits) => bits > 0)
        .ForAll((a, b, bits) =>
        {
            Assert.True(IsNear(Exact(a.Round(bits)), Exact(a), bits));
            Assert.True(IsNear(Exact(Dyadic.Divide(a, b, bits)) * Exact(b), Exact(a), bits));

            // The true root lies between root / (1 + e) and root / (1 - e).
            EFloat root = Exact(a.Abs().Sqrt(bits)), error = EFloat.Create(1, -bits), size = Exact(a).Abs();
            Assert.True((root * root).CompareToValue(size * (EFloat.One + error) * (EFloat.One + error)) < 0);
            Assert.True((root * root).CompareToValue(size * (EFloat.One - error) * (EFloat.One - error)) > 0);
        });

    [Property]
    public Property Log2BracketsTheSize() => Input.Of(random => random.Dyadic()).ForAll(value =>
    {
        Assert.True(Exact(value).Abs().CompareToValue(EFloat.Create(1, value.Log2)) <= 0);
        Assert.True(Exact(value).Abs().CompareToValue(EFloat.Create(1, value.Log2 - 1)) >= 0);
    });

    [Property]
    public Property DoublesConvertExactlyAndBackToTheNearest() => Input
        .Of(random => (Math.ScaleB(random.Double(1000), -70), random.Dyadic()))
        .ForAll((number, value) =>
        {
            Assert.Equal(0, Exact((Dyadic)number).CompareToValue(Exact(number)));
            Assert.Equal(Exact(value).ToDouble(), value.ToDouble());
        });

    [Property]
    public Property FloorSqrtIsExactNextToSquares() => Input
        .Of(random => BigInteger.Abs(random.Integer()))
        .ForAll(root =>
        {
            Assert.Equal(root - 1, Dyadic.FloorSqrt((root * root) - 1));
            Assert.Equal(root, Dyadic.FloorSqrt(root * root));
            Assert.Equal(root, Dyadic.FloorSqrt(root * (root + 2)));
        });
}
