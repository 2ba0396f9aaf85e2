namespace ExactVoronoi.Curved;

/// <summary>The resolution of a build, and the number of bits for its multiprecision arithmetic.</summary>
internal sealed record Precision
{
    // 2^-134 is below 1e-40.
    private const int SpotBits = 134;
    private const int ThinBits = 470;

    // With more than MostBits, the errors would be too small for a double to hold.
    private const int LeastBits = 256, MostBits = 1280;

    private readonly double size;
    private readonly double extent;
    private readonly int gapBits;

    public Precision(Point[] sites, Box window)
    {
        size = window.Diagonal;
        extent = Math.Max(Math.Max(-window.MinX, window.MaxX), Math.Max(-window.MinY, window.MaxY)) + size;
        double finest = size;
        foreach (Point site in sites)
        {
            extent = Math.Max(extent, Math.Max(Math.Abs(site.X), Math.Abs(site.Y)));
            finest = Math.Min(finest, Math.Min(LastBit(site.X), LastBit(site.Y)));
        }

        gapBits = Math.ILogB(extent / finest);
        Bits = BitsFor(size);
    }

    /// <summary>The largest diameter of a cell whose special points are merged.</summary>
    public double Spot => Math.ScaleB(size, -SpotBits);

    /// <summary>
    /// The least width of a cell, and of a piece of a cut. A cusp is as thin as a power of its length, so this is far
    /// below a spot: about as small as doubles allow a length to be that is squared.
    /// </summary>
    public double Thinnest => Math.ScaleB(size, -ThinBits);

    public int Bits { get; private init; }

    /// <summary>
    /// The error bound of a value. It is a sum of fewer than 2^6 lengths below 4 * extent, each after fewer than 2^4
    /// roundings.
    /// </summary>
    public double LengthError(double gain = 1) => Math.ScaleB(gain * extent, 12 - Bits);

    /// <summary>The same bound for a sum of unit vectors.</summary>
    public double DirectionError(double gain) => Math.ScaleB(gain, 12 - Bits);

    /// <summary>More bits, for where this many were not enough. Null if there is no more to gain.</summary>
    public Precision? Raised => Bits < MostBits ? this with { Bits = Bits + LeastBits } : null;

    /// <summary>At least this precision, and what a box of some width usually needs.</summary>
    public Precision For(double width) =>
        width > 0 && BitsFor(width) is var bits && bits > Bits ? this with { Bits = bits } : this;

    private static double LastBit(double value) => value == 0
        ? double.PositiveInfinity
        : Math.ScaleB(1, Math.ILogB(value) - 52 +
            BitOperations.TrailingZeroCount(BitConverter.DoubleToInt64Bits(value) | (1L << 52)));

    /// <summary>
    /// Across a sliver, costs differ by the square of its width, times the gap between the nearest two foci.
    /// </summary>
    private int BitsFor(double width) =>
        Math.Clamp(((2 * Math.ILogB(extent / width)) + gapBits + 96 + 127) / 128 * 128, LeastBits, MostBits);
}
