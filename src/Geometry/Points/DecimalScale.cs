namespace ExactVoronoi;

/// <summary>
/// Converts between the user's coordinates (world) and a builder's (units), which are 10^Places times larger so
/// that decimals become integers. The default value converts nothing.
/// </summary>
internal readonly record struct DecimalScale(int Places)
{
    // The powers of ten that doubles hold exactly.
    private static readonly double[] Powers =
        [.. Enumerable.Range(0, 23).Select(n => Rational.PowerOfTen(n).ToDouble())];

    /// <summary>The length of one unit in the world.</summary>
    public Rational Unit => Rational.PowerOfTen(-Places);

    /// <summary>Correctly rounded.</summary>
    public double ToWorld(double units) => Places < Powers.Length ? units / Powers[Places] : (units * Unit).ToDouble();

    /// <summary>Correctly rounded.</summary>
    public Point ToWorld(Point units) => new(ToWorld(units.X), ToWorld(units.Y));

    public RationalPoint ToWorld(RationalPoint units) => Places == 0 ? units : Unit * units;

    public RationalPoint ToUnits(RationalPoint world) => Places == 0 ? world : Rational.PowerOfTen(Places) * world;

    /// <summary>An enclosure of a world coordinate in units.</summary>
    public Interval ToUnits(double world) => Places == 0 ? world
        : Places < Powers.Length ? Interval.Rounded(world * Powers[Places])
        : (world / Unit).ToInterval();
}
