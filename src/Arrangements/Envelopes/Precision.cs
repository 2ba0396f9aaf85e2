using System.Numerics;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Envelopes;

/// <summary>How finely one build resolves features, and the working precision that this needs.</summary>
internal sealed class Precision
{
    // 2^-134 is below 1e-40.
    private const int SpotBits = 134;
    private const int CellBits = 150;
    private const int CutBits = 310;
    private const int MeasuredBits = 200;

    public Precision(Point[] sites, Box window)
    {
        double size = window.Diagonal, finest = size;
        double extent = Math.Max(Math.Max(-window.MinX, window.MaxX), Math.Max(-window.MinY, window.MaxY)) + size;
        foreach (Point site in sites)
        {
            extent = Math.Max(extent, Math.Max(Math.Abs(site.X), Math.Abs(site.Y)));
            finest = Math.Min(finest, Math.Min(LastBit(site.X), LastBit(site.Y)));
        }

        (Spot, Cell, Cut) = (Math.ScaleB(size, -SpotBits), Math.ScaleB(size, -CellBits), Math.ScaleB(size, -CutBits));

        // Across a sliver, costs differ by the square of its width, times the gap between the nearest two foci.
        Bits = (2 * (MeasuredBits + Math.ILogB(extent / size))) + Math.ILogB(extent / finest) + 80;

        // A value is a sum of fewer than 2^6 lengths below 4 * extent, each after fewer than 2^4 roundings.
        DirectionError = Math.ScaleB(1, 12 - Bits);
        LengthError = Math.ScaleB(extent, 12 - Bits);
    }

    /// <summary>The largest diameter of a cell whose features are merged.</summary>
    public double Spot { get; }

    /// <summary>How far such a cell is subdivided before that, so that a spot's neighbors are not merged too.</summary>
    public double Cell { get; }

    /// <summary>The least ratio of a cell's width to its length. A sliver thinner than that is merged.</summary>
    public static double Aspect => Math.ScaleB(1, -CellBits);

    /// <summary>The distance below which two crossings of a cut are merged.</summary>
    public double Cut { get; }

    /// <summary>The precision of the stage beyond doubles.</summary>
    public int Bits { get; }

    /// <summary>A bound of that stage's error in a length.</summary>
    public double LengthError { get; }

    /// <summary>A bound of that stage's error in a sum of unit vectors.</summary>
    public double DirectionError { get; }

    private static double LastBit(double value) => value == 0
        ? double.PositiveInfinity
        : Math.ScaleB(1, Math.ILogB(value) - 52 + BitOperations.TrailingZeroCount(BitConverter.DoubleToInt64Bits(value) | (1L << 52)));
}
