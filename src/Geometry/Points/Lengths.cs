using PeterO.Numbers;

namespace ExactVoronoi;

/// <summary>
/// Reads a length for each point, such as a radius or a delay. The lengths are stored as the x coordinates of a point
/// set, so that they follow its rules for range and decimals. The noun is the capitalized word for a length in error
/// messages.
/// </summary>
internal static class Lengths
{
    /// <exception cref="ArgumentException">A length is negative or out of range.</exception>
    public static PointSet From(
        IEnumerable<double> lengths, string noun, [CallerArgumentExpression(nameof(lengths))] string name = "") =>
        PointSet.From(Checked(lengths, length => PointSet.IsInRange(length) && length >= 0, noun, name)
            .Select(length => new Point(length, 0)));

    /// <exception cref="ArgumentException">A length is negative or out of range.</exception>
    public static PointSet FromDecimals(
        IEnumerable<EDecimal> lengths, string noun, [CallerArgumentExpression(nameof(lengths))] string name = "") =>
        PointSet.FromDecimals(Checked(lengths, length => PointSet.IsInRange(length) && length.Sign >= 0, noun, name)
            .Select(length => (length, EDecimal.Zero)));

    private static T[] Checked<T>(IEnumerable<T> lengths, Predicate<T> isValid, string noun, string name)
    {
        ArgumentNullException.ThrowIfNull(lengths, name);
        T[] all = [.. lengths];
        int bad = Array.FindIndex(all, length => !isValid(length));
        return bad < 0 ? all : throw new ArgumentException(
            FormattableString.Invariant($"{noun} {bad} is {all[bad]}. It must be zero, or from 1e-50 to 1e30."), name);
    }
}
