using System.Diagnostics.CodeAnalysis;
using PeterO.Numbers;

namespace ExactVoronoi.Formats.Text;

/// <summary>Reads a coordinate as the decimal that was typed.</summary>
internal static class DecimalText
{
    /// <summary>Above the 221 digits that the exact expansion of a double in range can have.</summary>
    public const int MaxLength = 400;

    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <param name="text">Digits with an optional sign, decimal point and exponent.</param>
    /// <param name="value">The exact value.</param>
    /// <param name="fault">What is wrong, to follow "which".</param>
    /// <param name="noun">What the fault calls the number.</param>
    public static bool TryParse(
        string text,
        [NotNullWhen(true)] out EDecimal? value,
        [NotNullWhen(false)] out string? fault,
        string noun = "coordinate")
    {
        (value, fault) = (null, null);
        if (text.Length > MaxLength)
        {
            fault = $"is longer than the limit of {MaxLength} characters";
        }
        else if (text is not [.., (>= '0' and <= '9') or '.']
            || !double.TryParse(text, Plain, CultureInfo.InvariantCulture, out double nearest))
        {
            fault = "is not a number";
        }
        else if (nearest == 0 ? !IsZero(text) : !PointSet.IsInRange(nearest))
        {
            fault = $"is out of range: a {noun} is zero, or of magnitude 1e-50 to 1e30";
        }
        else
        {
            value = nearest == 0 ? EDecimal.Zero : EDecimal.FromString(text);
        }

        return fault is null;
    }

    // 1e-999 rounds to zero but is not zero.
    private static bool IsZero(string text) =>
        !text.TakeWhile(c => c is not ('e' or 'E')).Any(c => c is >= '1' and <= '9');
}
