using System.Globalization;
using System.Reflection;
using System.Text;
using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Tables;
using FsCheck;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests;

/// <summary>The fast paths for the ordinary cells of delimited text agree with the general ones.</summary>
public sealed class PlainNumberTests
{
    [Property(Replay = "17,19", MaxTest = 5000)]
    public Property PlainCellsGiveThePointsOfTheirDecimals() => Input.Of(Numbers).ForAll(cells =>
    {
        foreach (char mark in ".,")
        {
            Table table = TableOf([.. cells.Select(cell => cell.Replace('.', mark))]);
            PointSet? fast = PlainPoints.TryRead(table[0], table[1], mark);
            Assert.NotNull(fast);
            AssertGeneralPathGives(fast, table, mark);
        }
    });

    [Property(Replay = "17,19", MaxTest = 5000)]
    public Property NoBadCellPassesForPlain() => Input.Of(Scrawl).ForAll(cell =>
    {
        Table table = TableOf([cell, "1"]);
        if (PlainPoints.TryRead(table[0], table[1], '.') is PointSet fast)
        {
            AssertGeneralPathGives(fast, table, '.');
        }
    });

    [Theory]
    [InlineData("9007199254740992", "-9007199254740992", 0)]
    [InlineData("900719925474099.2", "1", 1)]
    [InlineData("900719925474099.3", "1", 0)]
    [InlineData("900719925474099", "0.1000", 1)]
    [InlineData("900719925474100", "0.1", 0)]
    [InlineData("1e-40", "-0.000", 40)]
    [InlineData("1844674407370955161.7", "0.5", 0)]
    public void TheDecimalRuleEndsAtTwoToThe53(string x, string y, int places)
    {
        Table table = TableOf([x, y]);
        PointSet fast = PlainPoints.TryRead(table[0], table[1], '.')!;
        Assert.Equal(places, PlacesOf(fast));
        AssertGeneralPathGives(fast, table, '.');
    }

    [Fact]
    public void ALongTableKeepsEveryKindOfCell()
    {
        // The notes have a gap of several hundred rows, and every seventh row is skipped for lack of a position.
        int[] rows = [.. Enumerable.Range(0, 2000)];
        static string Note(int row) => row is > 300 and < 1100 || row % 5 == 0 ? "" : row % 3 == 0 ? "é" : $"n{row}";
        static string Line(int row) =>
            (row % 2 == 0 ? $"\" s{row}\"" : $"s{row} ") + (row % 7 == 0 ? ",,," : $",{row},0.5,") + Note(row);
        SiteTable table = Read(rows.Select(Line));
        int[] kept = Array.FindAll(rows, row => row % 7 != 0);
        Assert.Equal(kept.Select(row => $"s{row}"), table.Ids);
        Assert.Equal(kept.Select(Note), table.Column("note"));
        Assert.Equal(kept.Select(row => new Point(row, 0.5)), table.Points);
    }

    [Theory]
    [InlineData("\"s77\"", "The id 's77' is already used on line 79.")]
    [InlineData("é", "The id 'é' is already used on line 2.")]
    [InlineData("", "The id is empty.")]
    public void OneBadIdAmongManyIsFound(string id, string message)
    {
        IEnumerable<string> ids = Enumerable.Range(1, 5000).Select(row => $"s{row}").Prepend("é").Append(id);
        Assert.EndsWith(message, Assert.Throws<InputException>(() => Read(ids.Select(one => $"{one},1,2"))).Message);
    }

    private static SiteTable Read(IEnumerable<string> lines) =>
        SiteTable.Read(new MemoryStream(Encoding.UTF8.GetBytes($"id,x,y,note\n{string.Join('\n', lines)}")));

    private static void AssertGeneralPathGives(PointSet fast, Table table, char mark)
    {
        var general = PointSet.FromDecimals(Enumerable.Range(0, table.RowCount).Select(
            row => (NumberColumn.Parse(table, row, 0, mark), NumberColumn.Parse(table, row, 1, mark))));
        Assert.Equal(PlacesOf(general), PlacesOf(fast));
        Assert.Equal(Bits(general), Bits(fast));

        static IEnumerable<long> Bits(PointSet set) =>
            Member<Point[]>(set, "Units").SelectMany(p => new[] { p.X, p.Y }).Select(BitConverter.DoubleToInt64Bits);
    }

    private static int PlacesOf(PointSet set) => Member<int>(Member<object>(set, "Scale"), "Places");

    // This project cannot see the internals of a point set.
    private static T Member<T>(object owner, string name) => (T)owner.GetType()
        .GetProperty(name, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)!.GetValue(owner)!;

    private static Table TableOf(string[] cells)
    {
        var table = new Table("s.csv", ["x", "y"], 1) { Separator = ';' };
        foreach (string[] row in cells.Chunk(2))
        {
            table.Add(table.RowCount + 2, 0, row);
        }

        return table;
    }

    private static string Scrawl(Random random) =>
        string.Concat(Repeat(random.Next(1, 7), () => random.Pick([.. "001359..,-+eE x"])));

    /// <summary>Numbers of about the same places, so that the decimal rule often holds and often just fails.</summary>
    private static string[] Numbers(Random random)
    {
        int places = random.Next(22);
        return Repeat(2 * random.Next(1, 4), () =>
        {
            string digits = random.Next(8) switch
            {
                0 => "0",
                1 or 2 => ((1L << 53) + random.Next(-3, 3)).ToString(CultureInfo.InvariantCulture),
                3 => Digits(random.Next(15, 21)),
                _ => Digits(random.Next(1, 16)),
            };
            int exponent = random.Pick(0, 0, random.Next(-8, 9));
            int fraction = Math.Max(0, places + exponent - random.Pick(0, 0, 0, 1));
            digits = digits.PadLeft(fraction + random.Next(3), '0');
            string tail = digits[^fraction..] + new string('0', random.Pick(0, 0, 1, 12));
            return random.Pick("", "-", "+") + digits[..^fraction] + (tail == "" ? random.Pick("", ".") : $".{tail}")
                + (exponent == 0 ? "" : random.Pick($"e{exponent}", $"E{exponent:+00;-00}"));
        });

        string Digits(int count) => string.Concat(Repeat(count, () => random.Next(10)));
    }
}
