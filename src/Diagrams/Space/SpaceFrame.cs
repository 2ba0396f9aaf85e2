namespace ExactVoronoi.Space;

/// <summary>
/// The sites and the box in working units: the sites' decimal units, times the power of two that brings the largest
/// coordinate near 2^180. Given sites are then doubles and multiples of 2^-140, so no polynomial of degree five in
/// them overflows or underflows. Immutable and thread-safe.
/// </summary>
internal sealed class SpaceFrame
{
    private const int LargestExponent = 180;

    private readonly PointSet3 sites;

    public SpaceFrame(PointSet3 sites, Window3 window)
    {
        (this.sites, Window) = (sites, window);
        (int places, int boxPlaces) = (sites.Scale.Places, window.Corners.Scale.Places);
        double largest = 0;
        double[][] given = [new double[Count], new double[Count], new double[Count]];
        for (int axis = 0; axis < 3; axis++)
        {
            largest = Math.Max(largest, Math.Max(-window.Min[axis], window.Max[axis]) * Math.Pow(10, places));
            for (int site = 0; site < Count; site++)
            {
                largest = Math.Max(largest, Math.Abs(given[axis][site] = sites.UnitsAt(site)[axis]));
            }
        }

        int shift = LargestExponent - Math.ILogB(largest);
        Scale = PowerOfTen(places).Shift(shift);
        Denominator = PowerOfTen(Math.Max(boxPlaces - places, 0));
        Unit = Dyadic.Divide(1, Scale, 64).ToDouble();
        DoubleDouble scale = DoubleDouble.From(Scale);
        ExtendedScale = DoubleDoubleInterval.Around(scale, (Scale - scale.ToDyadic()).Abs().ToDouble() * Interval.Up);
        Dyadic boxScale = PowerOfTen(Math.Max(places - boxPlaces, 0)).Shift(shift);
        (X, Y, Z) = (AxisOf(0, PeriodicAxes.X), AxisOf(1, PeriodicAxes.Y), AxisOf(2, PeriodicAxes.Z));

        SpaceAxis AxisOf(int axis, PeriodicAxes flag)
        {
            double factor = Math.ScaleB(1, shift);
            return new SpaceAxis(
                Array.ConvertAll(given[axis], coordinate => coordinate * factor),
                window.Corners.UnitsAt(0)[axis] * boxScale,
                window.Corners.UnitsAt(1)[axis] * boxScale,
                Denominator,
                window.Periodic.HasFlag(flag));
        }
    }

    private SpaceFrame(SpaceFrame narrow)
    {
        (sites, Scale, ExtendedScale, Unit) = (narrow.sites, narrow.Scale, narrow.ExtendedScale, narrow.Unit);
        (Window, Denominator) = (narrow.Window, narrow.Denominator);
        (X, Y, Z) = (narrow.X.Widened(), narrow.Y.Widened(), narrow.Z.Widened());
    }

    /// <summary>The box as it was given, even if the frame is widened.</summary>
    public Window3 Window { get; }

    public int Count => sites.Count;

    public SpaceAxis X { get; }

    public SpaceAxis Y { get; }

    public SpaceAxis Z { get; }

    /// <summary>The working units in one unit of the world.</summary>
    public Dyadic Scale { get; }

    /// <inheritdoc cref="Scale"/>
    public DoubleDoubleInterval ExtendedScale { get; }

    /// <summary>The length of a working unit in the world, rounded.</summary>
    public double Unit { get; }

    /// <summary>What exact values are multiplied by, since the box may have more decimals than the sites.</summary>
    public Dyadic Denominator { get; }

    public bool HasMoved => X.HasMoved || Y.HasMoved || Z.HasMoved;

    public SpaceAxis this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>The same sites in a box that holds them all.</summary>
    public SpaceFrame Widened() => new(this);

    public Point3 Rounded(int site) => new(X.Rounded[site], Y.Rounded[site], Z.Rounded[site]);

    /// <summary>A site's place in the box, in the world and correctly rounded.</summary>
    public Point3 WorldPosition(int site)
    {
        return HasMoved ? new Point3(Along(X), Along(Y), Along(Z)) : sites[site];

        double Along(SpaceAxis axis) => ((Rational)axis.Exact(site) / (Scale * Denominator)).ToDouble();
    }

    /// <summary>The side of a wall or a bisector that a site's cell lies on.</summary>
    public HalfSpace HalfSpace(int site, Image image)
    {
        if (image.IsWall)
        {
            int axis = image.X != 0 ? 0 : image.Y != 0 ? 1 : 2, step = image[axis];
            return new HalfSpace(image, image.X, image.Y, image.Z, step * this[axis].Offset(site, Image.Wall, step));
        }

        return Space.HalfSpace.Bisector(
            image,
            X.Offset(site, image.Site, image.X),
            Y.Offset(site, image.Site, image.Y),
            Z.Offset(site, image.Site, image.Z));
    }

    /// <summary>The sites in rising order, less those at the position of an earlier one.</summary>
    public int[] DistinctSites()
    {
        HashSet<Point3> seen = new(Count);
        IEnumerable<int> all = Enumerable.Range(0, Count);
        if (!HasMoved)
        {
            return [.. all.Where(site => seen.Add(Rounded(site)))];
        }

        // Moved sites are rounded, so those that round alike are compared exactly.
        HashSet<Point3> repeated = [.. all.Select(Rounded).Where(point => !seen.Add(point))];
        HashSet<(Rational, Rational, Rational)> exact = [];
        return [.. all.Where(site =>
            !repeated.Contains(Rounded(site)) || exact.Add((X.Exact(site), Y.Exact(site), Z.Exact(site))))];
    }

    private static Dyadic PowerOfTen(int exponent) => new(BigInteger.Pow(5, exponent), exponent);
}
