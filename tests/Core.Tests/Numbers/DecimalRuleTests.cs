using System.Globalization;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Numbers;

public class DecimalRuleTests
{
    [Property(MaxTest = 500, Replay = "1,3")]
    public Property DecimalsAreExactIfOneScaleFitsAllAndOtherwiseTheNearestDoubles() => Input
        .Of(DrawPair)
        .Keeping((x, y) => x.Digits % 10 != 0 && y.Digits % 10 != 0 && Math.Abs(x.Places - y.Places) < 3)
        .ForAll((x, y) =>
        {
            (long Digits, int Places)[] numbers = [x, y];
            int most = numbers.Max(number => number.Places);
            bool fits =
                numbers.All(number => number.Digits * (decimal)Math.Pow(10, most - number.Places) <= 1L << 53);
            string[] texts =
                [.. numbers.Select(number => FormattableString.Invariant($"-{number.Digits}e-{number.Places}"))];

            PointSet set = Parse(texts[0], texts[1]);
            double[] nearest = [.. texts.Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
            ERational Meant(int i) =>
                fits ? ERational.FromEDecimal(EDecimal.FromString(texts[i])) : ERational.FromDouble(nearest[i]);
            Assert.Equal(new Point(nearest[0], nearest[1]), set[0]);
            Assert.Equal(new ExactPoint(Meant(0), Meant(1)), set.ExactAt(0));
        });

    [Theory]
    [InlineData("900719925474099.2", true)]
    [InlineData("900719925474099.3", false)]
    [InlineData("5.000000000000000000000000", true)]
    [InlineData("0e-400", true)]
    public void TheLimitIsTwoToThe53AndTrailingZerosDoNotCount(string other, bool exact) =>
        Assert.Equal(exact, Parse("0.1", other).ExactAt(0).X.CompareToValue(ERational.Create(1, 10)) == 0);

    [Theory]
    [InlineData("NaN")]
    [InlineData("Infinity")]
    [InlineData("1.1e30")]
    [InlineData("9e-51")]
    [InlineData("1e-999")]
    public void ACoordinateOutOfRangeIsRefused(string text) => Assert.Throws<ArgumentException>(() => Parse("1", text));

    /// <summary>No last digit is zero, so each number needs all its places.</summary>
    private static ((long Digits, int Places) X, (long Digits, int Places) Y) DrawPair(Random random)
    {
        int common = random.Next(40);
        (long, int) Any() =>
            ((random.NextInt64(1L << random.Next(1, 56)) * 10) + random.Next(1, 10), common + random.Next(3));
        return (Any(), Any());
    }

    private static PointSet Parse(string x, string y) =>
        PointSet.FromDecimals([(EDecimal.FromString(x), EDecimal.FromString(y))]);
}
