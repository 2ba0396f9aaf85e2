using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ExactVoronoi.Tests;

/// <summary>Writes an input as a C# expression that gives it back, exact to the bit.</summary>
internal static class Literal
{
    public static string Of(object? input) => input switch
    {
        null => "null",
        bool flag => flag ? "true" : "false",
        string text => $"\"{string.Concat(text.Select(Escape))}\"",
        Enum choice => string.Join(" | ", $"{choice}".Split(", ").Select(name => $"{choice.GetType().Name}.{name}")),
        double number when number == 0 && double.IsNegative(number) => "-0.0",
        double number when Math.Abs(number) > int.MaxValue => number.ToString("R", CultureInfo.InvariantCulture) + "d",
        int or long or double => string.Create(CultureInfo.InvariantCulture, $"{input}"),
        BigInteger number when number.GetBitLength() < 64 => Of((long)number),
        BigInteger number => string.Create(CultureInfo.InvariantCulture, $"BigInteger.Parse(\"{number}\", null)"),
        Array items => $"[{List(items.Cast<object>())}]",
        ITuple tuple => $"({List(Enumerable.Range(0, tuple.Length).Select(index => tuple[index]))})",
        Point or Point3 => $"new({List(Parts.Of(input).Values)})",
        _ => $"new {input.GetType().Name}({List(Parts.Of(input).Values)})",
    };

    private static string List(IEnumerable<object?> items) => string.Join(", ", items.Select(Of));

    private static string Escape(char letter) =>
        letter is < ' ' or > '~' or '"' or '\\' ? $"\\u{(int)letter:X4}" : $"{letter}";
}
