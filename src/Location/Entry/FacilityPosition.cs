namespace ExactVoronoi.Location.Entry;

/// <summary>A facility's exact position: doubles, or decimals as a <see cref="PointSet"/> holds them.</summary>
internal readonly record struct FacilityPosition(Point Units, DecimalScale Scale)
{
    private const double MaxInteger = 1L << 53;

    public Point Approx => Scale.ToWorld(Units);

    public RationalPoint Exact => Scale.ToWorld((RationalPoint)Units);

    public static FacilityPosition Of(PointSet points, int index) => new(points.Units[index], points.Scale);

    /// <summary>The nearest decimals with at most so many places, or null if they have too many digits.</summary>
    public static FacilityPosition? Rounded(Point point, int places)
    {
        double power = PowerOfTen(places);
        var units = new Point(Math.Round(point.X * power) + 0.0, Math.Round(point.Y * power) + 0.0);
        if (!IsInteger(units))
        {
            return null;
        }

        for (; places > 0 && units.X % 10 == 0 && units.Y % 10 == 0; places--)
        {
            units = new Point(units.X / 10, units.Y / 10);
        }

        return new FacilityPosition(units, new DecimalScale(places));
    }

    /// <summary>
    /// Some sites with this point inserted among them. As when they are read from one file, all stay exact if they fit
    /// one decimal scale, and otherwise all become their nearest doubles.
    /// </summary>
    public PointSet Among(PointSet sites, int[] rows, int place)
    {
        int places = Math.Max(Scale.Places, sites.Scale.Places);
        FacilityPosition[] positions = [.. rows[..place].Select(SiteAt), this, .. rows[place..].Select(SiteAt)];
        Point?[] scaled = Array.ConvertAll(positions, position => position.UnitsAt(places));
        return Array.TrueForAll(scaled, units => units is not null)
            ? new PointSet(Array.ConvertAll(scaled, units => units!.Value), new DecimalScale(places))
            : new PointSet(Array.ConvertAll(positions, position => position.Approx), default);

        FacilityPosition SiteAt(int row) => Of(sites, row);
    }

    /// <summary>Whether this is a site's position once the two are in one set.</summary>
    public bool IsOn(PointSet sites, int row) =>
        Approx == sites[row] && Among(sites, [row], 0).Units is [var own, var other] && own == other;

    // A product that is below 2^53 when rounded is exact.
    private static bool IsInteger(Point point) =>
        double.IsInteger(point.X) && double.IsInteger(point.Y)
        && Math.Abs(point.X) < MaxInteger && Math.Abs(point.Y) < MaxInteger;

    private static double PowerOfTen(int exponent)
    {
        double power = 1;
        for (int i = 0; i < exponent; i++)
        {
            power *= 10;
        }

        return power;
    }

    private Point? UnitsAt(int places)
    {
        double factor = PowerOfTen(places - Scale.Places);
        var scaled = new Point(Units.X * factor, Units.Y * factor);
        return places == Scale.Places || (IsInteger(Units) && IsInteger(scaled)) ? scaled : null;
    }
}
