using System.Buffers.Binary;
using System.Numerics;

namespace ExactVoronoi.Formats.Text;

/// <summary>
/// Writes a double as the shortest text that reads back as itself, in the layout of .NET's invariant "R" format. That
/// format's own digits read back as the double below at some powers of two, such as 2^-25.
/// </summary>
internal static class DoubleText
{
    /// <summary>The space that writing needs. The text has at most 24 bytes, and the rest may be overwritten.</summary>
    public const int Capacity = 48;

    private const int MaxDigits = 17;
    private const ulong Zeros = 0x3030_3030_3030_3030;

    public static string Of(double value)
    {
        Span<byte> text = stackalloc byte[Capacity];
        return Encoding.ASCII.GetString(text[..Write(value, text)]);
    }

    /// <summary>Writes UTF-8 into a span of at least <see cref="Capacity"/> bytes, and returns the length.</summary>
    public static int Write(double value, Span<byte> text)
    {
        if (!double.IsFinite(value))
        {
            return Encoding.ASCII.GetBytes(value.ToString(CultureInfo.InvariantCulture), text);
        }

        int sign = double.IsNegative(value) ? 1 : 0;
        text[0] = (byte)'-';
        text[sign] = (byte)'0';
        return sign + (value == 0 ? 1 : WritePositive(Math.Abs(value), text[sign..]));
    }

    private static int WritePositive(double value, Span<byte> text)
    {
        (ulong digits, int exponent) = ShortestDecimal.Of(value);
        for (; digits < 10_000_000_000_000_000; digits *= 10)
        {
            exponent--;
        }

        // How many digits stand before the decimal point.
        int whole = exponent + MaxDigits;
        if (whole is > MaxDigits or < -3)
        {
            int length = WriteWithPoint(digits, 1, text);
            text[length] = (byte)'E';
            text[length + 1] = (byte)(whole > 0 ? '+' : '-');
            Math.Abs(whole - 1).TryFormat(text[(length + 2)..], out int written, "D2", CultureInfo.InvariantCulture);
            return length + 2 + written;
        }

        if (whole > 0)
        {
            return WriteWithPoint(digits, whole, text);
        }

        "0.000"u8.CopyTo(text);
        return 2 - whole + WriteDigits(digits, text[(2 - whole)..]);
    }

    private static int WriteWithPoint(ulong digits, int whole, Span<byte> text)
    {
        int count = WriteDigits(digits, text);
        if (count <= whole)
        {
            return whole;
        }

        // Moving a fixed 16 bytes is faster than moving just the fraction.
        ulong first = BinaryPrimitives.ReadUInt64LittleEndian(text[whole..]);
        ulong second = BinaryPrimitives.ReadUInt64LittleEndian(text[(whole + 8)..]);
        text[whole] = (byte)'.';
        BinaryPrimitives.WriteUInt64LittleEndian(text[(whole + 1)..], first);
        BinaryPrimitives.WriteUInt64LittleEndian(text[(whole + 9)..], second);
        return count + 1;
    }

    /// <summary>Writes all 17 digits, and returns how many come before the trailing zeros.</summary>
    private static int WriteDigits(ulong digits, Span<byte> text)
    {
        (ulong upper, ulong lower) = Math.DivRem(digits, 100_000_000);
        (ulong first, ulong inner) = Math.DivRem(upper, 100_000_000);
        ulong middle = Spread(inner), last = Spread(lower);
        text[0] = (byte)('0' + first);
        BinaryPrimitives.WriteUInt64LittleEndian(text[1..], middle | Zeros);
        BinaryPrimitives.WriteUInt64LittleEndian(text[9..], last | Zeros);
        return last != 0
            ? MaxDigits - (BitOperations.LeadingZeroCount(last) / 8)
            : MaxDigits - 8 - (BitOperations.LeadingZeroCount(middle) / 8);
    }

    /// <summary>
    /// The eight digits of a number, one to a byte, with the first in the lowest. All groups are halved at once:
    /// n × 10486 / 2^20 has the whole part of n / 100 below 10^4, and n × 103 / 2^10 that of n / 10 below 100.
    /// </summary>
    private static ulong Spread(ulong number)
    {
        (ulong upper, ulong lower) = Math.DivRem(number, 10_000);
        ulong fours = upper | (lower << 32);
        ulong hundreds = ((fours * 10486) >> 20) & 0x0000_007F_0000_007F;
        ulong twos = hundreds | ((fours - (100 * hundreds)) << 16);
        ulong tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
        return tens | ((twos - (10 * tens)) << 8);
    }
}
