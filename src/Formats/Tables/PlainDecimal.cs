namespace ExactVoronoi.Formats.Tables;

/// <summary>
/// A number in its usual spelling: ASCII digits with an optional sign, decimal mark and exponent, no grouping, and a
/// value well within the range of coordinates. Every other cell, good or bad, is for <see cref="NumberColumn"/>.
/// </summary>
/// <param name="Significand">The digits without trailing zeros, with the sign. Only if <see cref="IsShort"/>.</param>
/// <param name="Exponent">The power of ten of the last digit that is not zero, or 0 for the number zero.</param>
/// <param name="Digits">How many digits there are, without leading and trailing zeros.</param>
internal readonly record struct PlainDecimal(long Significand, int Exponent, int Digits)
{
    private const int MaxLength = 64;

    // So many digits always fit in a long.
    private const int MaxDigits = 18;

    /// <summary>Whether the significand is at most 2^53.</summary>
    public bool IsShort => Digits <= MaxDigits && Math.Abs(Significand) <= PointSet.MaxInteger;

    public static bool TryParse(ReadOnlySpan<byte> text, char mark, out PlainDecimal value)
    {
        value = default;
        if (text.Length is 0 or > MaxLength)
        {
            return false;
        }

        int start = text[0] is (byte)'-' or (byte)'+' ? 1 : 0, end = start, markAt = -1;
        int digits = 0, significantDigits = 0;
        long number = 0, significand = 0;
        for (; end < text.Length; end++)
        {
            uint digit = (uint)(text[end] - '0');
            if (digit <= 9)
            {
                number = unchecked((10 * number) + digit);
                digits += (digits | (int)digit) != 0 ? 1 : 0;
                if (digit != 0)
                {
                    significand = number;
                    significantDigits = digits;
                }
            }
            else if (text[end] == mark && markAt < 0)
            {
                markAt = end;
            }
            else
            {
                break;
            }
        }

        int exponent = 0;
        bool hasDigit = end - start > (markAt < 0 ? 0 : 1);
        if (!hasDigit || (end < text.Length && !TryParseExponent(text[end..], out exponent)))
        {
            return false;
        }

        if (digits == 0)
        {
            return true;
        }

        exponent += digits - significantDigits - (markAt < 0 ? 0 : end - markAt - 1);
        value = new PlainDecimal(text[0] == '-' ? -significand : significand, exponent, significantDigits);

        // The magnitude is from 1e-49 to 1e29.
        return exponent + significantDigits is > -49 and < 30;
    }

    /// <summary>The nearest double, which is never -0.</summary>
    public static bool TryRound(ReadOnlySpan<byte> text, char mark, out double nearest)
    {
        nearest = 0;
        if (!TryParse(text, mark, out PlainDecimal value))
        {
            return false;
        }

        if (value is { IsShort: true, Exponent: <= 0 and >= -22 })
        {
            nearest = new DecimalScale(-value.Exponent).ToWorld(value.Significand);
            return true;
        }

        Span<byte> withPoint = stackalloc byte[MaxLength];
        text.Replace(withPoint, (byte)mark, (byte)'.');
        nearest = double.Parse(withPoint[..text.Length], NumberStyles.Float, CultureInfo.InvariantCulture);
        return true;
    }

    private static bool TryParseExponent(ReadOnlySpan<byte> text, out int exponent)
    {
        exponent = 0;
        ReadOnlySpan<byte> digits = text[(text is [_, (byte)'-' or (byte)'+', ..] ? 2 : 1)..];
        return text[0] is (byte)'e' or (byte)'E'
            && digits.Length is >= 1 and <= 3
            && !digits.ContainsAnyExceptInRange((byte)'0', (byte)'9')
            && int.TryParse(text[1..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent);
    }
}
