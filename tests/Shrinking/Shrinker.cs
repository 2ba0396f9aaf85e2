using System.Globalization;
using System.Numerics;

namespace ExactVoronoi.Tests;

/// <summary>
/// Lists the valid inputs that are one step simpler than a given one. Arrays lose items, numbers move toward small
/// integers without changing sign, windows become boxes, and records and tuples shrink one part at a time.
/// </summary>
internal static class Shrinker
{
    private const double LargestExactInteger = 1L << 53;

    public static IEnumerable<T> Candidates<T>(T input) => Simpler(input).Cast<T>();

    public static IEnumerable<object> WithOneSimplerPart(object whole)
    {
        var parts = Parts.Of(whole);
        return parts.Values.SelectMany((part, index) => Simpler(part).Select(simpler => parts.With(index, simpler)));
    }

    /// <summary>Whether the library takes the arguments of a call.</summary>
    public static bool IsAccepted(Func<object> call)
    {
        try
        {
            call();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private static IEnumerable<object> Simpler(object? input) => input switch
    {
        null or string or char or false => [],
        true => [false],
        Enum choice => choice.Equals(Enum.ToObject(choice.GetType(), 0)) ? [] : [Enum.ToObject(choice.GetType(), 0)],
        int number => TowardZero(number).Select(simpler => (object)(int)simpler),
        long number => TowardZero(number).Cast<object>(),
        double number => Rounder(number).Where(simpler => simpler != number).Distinct().Cast<object>(),
        BigInteger number => TowardOne(number).Cast<object>(),
        IShrinkable own => own.Simpler().Where(simpler => ((IShrinkable)simpler).IsValid),
        Point[][][] window => SimplerWindows(window).Where(simpler => IsAccepted(() => Window.FromPolygons(simpler))),
        Array items => Shorter(items).Concat(WithOneSimplerItem(items)),
        _ => WithOneSimplerPart(input),
    };

    /// <summary>Zero, half, three quarters and so on, which makes repeated shrinking a binary search.</summary>
    private static IEnumerable<long> TowardZero(long number)
    {
        for (long step = number; step != 0; step /= 2)
        {
            yield return number - step;
        }
    }

    /// <summary>Never zero, since big integers serve as divisors.</summary>
    private static IEnumerable<BigInteger> TowardOne(BigInteger number)
    {
        BigInteger size = BigInteger.Abs(number);
        int bits = (int)size.GetBitLength();
        BigInteger[] sizes =
            [1, size >> (bits / 2), size >> 1, size >> (bits / 2) << (bits / 2), bits < 8 ? size - 1 : 1];
        return sizes.Where(other => other > 0 && other < size).Distinct().Select(other => number.Sign * other);
    }

    /// <summary>An integer gets smaller. Any other number becomes an integer, or loses digits.</summary>
    private static IEnumerable<double> Rounder(double number)
    {
        bool isHuge = Math.Abs(number) >= LargestExactInteger;
        if (double.IsInteger(number) && !isHuge)
        {
            return TowardZero((long)number).Select(simpler => (double)simpler);
        }

        double whole = isHuge ? Math.Sign(number) : (long)number;
        double WithDigits(int digits) =>
            double.Parse(number.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return [0, whole, whole + Math.Sign(number), .. ((int[])[1, 2, 4, 8, 12]).Select(WithDigits)];
    }

    /// <summary>The array without all of its items, without a half, a quarter and so on down to one.</summary>
    private static IEnumerable<object> Shorter(Array items)
    {
        for (int count = items.Length; count > 0; count /= 2)
        {
            for (int start = 0; start + count <= items.Length; start += count)
            {
                Array rest = Array.CreateInstanceFromArrayType(items.GetType(), items.Length - count);
                Array.Copy(items, rest, start);
                Array.Copy(items, start + count, rest, start, rest.Length - start);
                yield return rest;
            }
        }
    }

    private static IEnumerable<object> WithOneSimplerItem(Array items)
    {
        for (int index = 0; index < items.Length; index++)
        {
            foreach (object simpler in Simpler(items.GetValue(index)))
            {
                var copy = (Array)items.Clone();
                copy.SetValue(simpler, index);
                yield return copy;
            }
        }
    }

    /// <summary>A box stays a box. Any other window becomes one, or loses parts, holes, corners or digits.</summary>
    private static IEnumerable<Point[][][]> SimplerWindows(Point[][][] window)
    {
        static Point[][][] BoxOf((Point Min, Point Max) box) =>
            [[[box.Min, new(box.Max.X, box.Min.Y), box.Max, new(box.Min.X, box.Max.Y)]]];
        Point[] corners = [.. window.SelectMany(rings => rings).SelectMany(ring => ring)];
        if (corners is [])
        {
            return [];
        }

        (Point Min, Point Max) bounds = (
            new(corners.Min(corner => corner.X), corners.Min(corner => corner.Y)),
            new(corners.Max(corner => corner.X), corners.Max(corner => corner.Y)));
        return corners.SequenceEqual(BoxOf(bounds)[0][0])
            ? Candidates(bounds).Where(box => box.Min.X < box.Max.X && box.Min.Y < box.Max.Y).Select(BoxOf)
            : Shorter(window).Concat(WithOneSimplerItem(window)).Cast<Point[][][]>().Prepend(BoxOf(bounds));
    }
}
