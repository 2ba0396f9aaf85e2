using System.Globalization;
using System.Text;
using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Text;
using FsCheck.Xunit;
using PeterO.Numbers;

namespace ExactVoronoi.Tests;

public sealed class DoubleTextTests
{
    [Fact]
    public void PowersOfTwoAndTheirNeighborsAreShortestAndReadBack()
    {
        for (int exponent = -1074; exponent <= 1023; exponent++)
        {
            CheckAround(Math.ScaleB(1, exponent));
        }
    }

    [Fact]
    public void PowersOfTenAndTheirNeighborsAreShortestAndReadBack()
    {
        for (int exponent = -323; exponent <= 308; exponent++)
        {
            CheckAround(Parse(FormattableString.Invariant($"1e{exponent}")));
        }
    }

    [Property(MaxTest = 2000, Replay = "1,3")]
    public void AnyDoubleIsShortestAndReadsBack(FsCheck.DoNotSize<ulong> bits) =>
        Check(BitConverter.UInt64BitsToDouble(1 + (bits.Item % BitConverter.DoubleToUInt64Bits(double.MaxValue))));

    [Fact]
    public void TheTextIsThatOfTheRuntime()
    {
        var random = new Random(1);
        double[] special = [0, double.NaN, double.PositiveInfinity, double.MaxValue];
        foreach (double value in special.Concat(Enumerable.Range(0, 400_000).Select(Draw)))
        {
            Assert.Equal(RuntimeText(value), DoubleText.Of(value));
            Assert.Equal(RuntimeText(-value), DoubleText.Of(-value));
        }

        // Any bits, subnormal numbers, coordinates, short decimals, and ties between two decimals.
        double Draw(int i) => (i % 5) switch
        {
            0 => BitConverter.Int64BitsToDouble(random.NextInt64()),
            1 => BitConverter.Int64BitsToDouble(random.NextInt64() >> random.Next(11, 63)),
            2 => random.NextDouble() * Math.Pow(10, random.Next(-7, 20)),
            3 => Parse(FormattableString.Invariant($"{random.Next(100_000)}e{random.Next(-12, 25)}")),
            _ => Math.ScaleB(random.NextInt64(1L << 48, 1L << 53), random.Next(-8, 8)),
        };
    }

    [Theory]
    [InlineData("geojson")]
    [InlineData("csv")]
    [InlineData("dxf")]
    [InlineData("html")]
    [InlineData("dbf")]
    public void WritersGiveAPowerOfTwoAllItsDigits(string format)
    {
        double small = Math.ScaleB(1, -25);
        Diagram diagram = Voronoi.Nearest([new Point(0.0, 0)], Window.Rectangle(0, 0, small, 1));
        using var output = new MemoryStream();
        Action write = format switch
        {
            "geojson" => () => DiagramWriter.WriteGeoJson(diagram, output),
            "csv" => () => DiagramWriter.WriteCsv(diagram, output),
            "dxf" => () => DiagramWriter.WriteDxf(diagram, output),
            "html" => () => DiagramWriter.WriteHtml(diagram, output),
            _ => () => DiagramWriter.WriteShapefile(diagram, part => part == ".dbf" ? output : new MemoryStream()),
        };
        write();

        string text = Encoding.UTF8.GetString(output.ToArray());
        Assert.Contains("2.9802322387695312E-08", text, StringComparison.Ordinal);
        Assert.DoesNotContain("2.980232238769531E-08", text, StringComparison.Ordinal);
    }

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string RuntimeText(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    private static void CheckAround(double value) =>
        Assert.All(new[] { Math.BitDecrement(value), value, Math.BitIncrement(value) }.Where(x => x > 0), Check);

    /// <summary>Tries ever more digits, in exact arithmetic, until a decimal next to the value rounds to it.</summary>
    private static void Check(double value)
    {
        EDecimal exact = EDecimal.FromDouble(value);
        ERounding[] nearestFirst = [ERounding.HalfEven, ERounding.Floor, ERounding.Ceiling];
        EDecimal shortest = Enumerable.Range(1, 17)
            .SelectMany(digits => nearestFirst.Select(way => EContext.ForPrecisionAndRounding(digits, way)))
            .Select(exact.RoundToPrecision)
            .First(candidate => Parse(candidate.ToString()) == value);

        string text = DoubleText.Of(value);
        Assert.Equal(0, shortest.CompareToValue(EDecimal.FromString(text)));
        Assert.Equal(value, Parse(text));
        if (Parse(RuntimeText(value)) == value)
        {
            Assert.Equal(RuntimeText(value), text);
        }
    }
}
