namespace ExactVoronoi.Formats.Planes;

/// <summary>Takes the coordinates of one system into a plane.</summary>
internal sealed class Conversion
{
    /// <summary>How far an outline may stray from its true image, as a share of its diagonal.</summary>
    private const double Fidelity = 1e-6;

    /// <summary>In meters. A shift between datums that is less accurate than this is told.</summary>
    private const double NotableError = 5;

    /// <summary>In degrees. EPSG's areas hug the coast, so a shift is trusted a little beyond its own.</summary>
    private const double NotableOverreach = 0.5;

    private readonly CoordinateSystem from;
    private readonly Definition source;
    private readonly MapPlane plane;
    private readonly DatumChange shift;
    private readonly double nearX;

    /// <param name="from">The system of the coordinates.</param>
    /// <param name="plane">Where they go.</param>
    /// <param name="points">Those that will be converted, whose place picks the shift between datums.</param>
    /// <exception cref="NotSupportedException">The way from the system to the plane's is not known.</exception>
    public Conversion(CoordinateSystem from, MapPlane plane, IEnumerable<Point> points)
    {
        CoordinateSystem to = plane.CoordinateSystem!;
        (this.from, this.plane) = (from, plane);
        source = from.Definition ?? throw Unsupported(Unknown(from));
        Definition target = to.Definition ?? throw Unsupported(Unknown(to));
        shift = DatumChange.Between(source.Datum, target.Datum, Places)
            ?? throw Unsupported(NoShift(source.Datum.Shifts is [] ? source.Datum : target.Datum));

        // A grid is used near its central meridian.
        double meridian = plane.Local?.Center.X ?? target.CentralMeridian;
        nearX = source.FromDegrees(new Point(meridian, 0)).X;

        Box Places()
        {
            Point[] degrees = [.. points.Select(source.ToDegrees).Where(Extent.IsDegrees)];
            return degrees is [] ? default : Extent.Of(degrees, degrees[0].X);
        }

        static string NoShift(Datum datum) => datum.IsUnspecified
            ? "one of them names no datum (+datum or +towgs84 in a PROJ string)"
            : $"no shift is known from the datum {Wording.Quote(datum.Name)} to others";

        static string Unknown(CoordinateSystem system) => system is { Wkt: null, Unit: null }
            ? $"{system.Name} is not built in"
            : $"the projection of {Wording.Quote(system.Name)} is not supported";

        NotSupportedException Unsupported(string cause) => new(
            $"{Wording.Quote(from.Name)} cannot be converted to the sites' {Wording.Quote(to.Name)}, as {cause}.");
    }

    public CoordinateSystem From => from;

    /// <summary>A sentence on the shift between the datums if it is worse than a few meters, and else null.</summary>
    public string? Caveat
    {
        get
        {
            string? fault = shift switch
            {
                { Overreach: > NotableOverreach } =>
                    "is known only for another area, so positions may be off by tens of meters or more",
                { Accuracy: >= DatumChange.UnknownAccuracy } => "has an unknown accuracy",
                { Accuracy: > NotableError } => $"has an accuracy of about {(int)Math.Round(shift.Accuracy)} m",
                _ => null,
            };
            return fault is null ? null :
                $"The shift between the datums of {Wording.Quote(from.Name)} and the sites' " +
                $"{Wording.Quote(plane.CoordinateSystem!.Name)} {fault}.";
        }
    }

    /// <summary>Why a point cannot be one of a system, or null if it can.</summary>
    public static string? WhyOffEarth(Point point, CoordinateSystem system) =>
        Extent.IsDegrees(system.Definition!.ToDegrees(point)) ? null
        : system.IsGeographic ? $"{point} is no longitude and latitude. Are the two exchanged, or in another system?"
        : $"{point} is outside {Wording.Quote(system.Name)}.";

    /// <summary>What to add to an x so that shapes on both sides of the 180th meridian join up.</summary>
    public double Turns(double x) => source.IsCylindrical ? source.Turn * Math.Round((nearX - x) / source.Turn) : 0;

    public double Unwrap(double x) => x + Turns(x);

    public Point Apply(Point point)
    {
        Point degrees = shift.Apply(source.ToDegrees(point));
        return plane.Local?.FromDegrees(degrees) ?? plane.CoordinateSystem!.Definition!.FromDegrees(degrees);
    }

    /// <summary>Why a point cannot be converted, or null if it can.</summary>
    public string? WhyNot(Point point) => WhyOffEarth(point, from) ?? (IsInReach(point) ? null
        : plane.IsProjected ? $"{point} is over 2,000 km from the middle of the sites."
        : $"{point} is too far outside the sites' {Wording.Quote(plane.CoordinateSystem!.Name)}.");

    /// <summary>
    /// The image of polygons whose sides are straight in the system, with corners added on long sides.
    /// </summary>
    /// <exception cref="ArgumentException">The image is not valid, or reaches a pole.</exception>
    public Window WindowOf(Point[][][] polygons)
    {
        double longest = LongestChord([.. polygons.SelectMany(rings => rings[0])]);
        Point[][][] images = [.. polygons.Select(rings => rings.Select(ring => Trace(ring, longest)).ToArray())];
        if (plane.Local?.ReachesPole(Extent.Of(images.SelectMany(rings => rings[0]))) == true)
        {
            throw new ArgumentException(MapPlane.PoleFault);
        }

        try
        {
            return Window.FromPolygons(images);
        }
        catch (ArgumentException)
        {
            // Rings that touched, or nearly did, can cross by a hair once their sides are bent.
            return Window.FromPolygons(PolygonAlgebra.Mend(images));
        }
    }

    /// <summary>The images of shapes. Sides are straight in the system, so long ones get more corners.</summary>
    public Shape[] ShapesOf(Shape[] shapes)
    {
        double longest = LongestChord([.. shapes.SelectMany(shape => shape.Corners)]);
        Point[] Joined(PointSet path) => [.. path.Select(corner => corner with { X = Unwrap(corner.X) })];
        return [.. shapes.Select(shape => new Shape(
            PointSet.From(shape.Points.Select(Apply)),
            [.. shape.Polylines.Select(line => PointSet.From(TraceLine(Joined(line), longest)))],
            [.. shape.Polygons.SelectMany(rings => ImagesOf([.. rings.Select(Joined)], longest))
                .Select(rings => Array.ConvertAll(rings, PointSet.From))]))];
    }

    /// <summary>Rings that touched, or nearly did, can cross by a hair once their sides are bent.</summary>
    private Point[][][] ImagesOf(Point[][] rings, double longest)
    {
        Point[][] images = Array.ConvertAll(rings, ring => TraceLine([.. ring, ring[0]], longest)[..^1]);
        bool isValid = NtsAdapters.ToPolygon(images, GeometryFactory.Default).IsValid;
        return !isValid && PolygonAlgebra.Mend([images]) is [_, ..] mended ? mended : [images];
    }

    /// <summary>How long a chord in the plane may be, in a figure with these corners.</summary>
    private double LongestChord(Point[] corners)
    {
        double meters = plane.IsProjected ? 1 : plane.CoordinateSystem!.Definition!.Grid?.Unit ?? 1;
        double bend = meters * LocalPlane.Bend(source, corners.Max(corner => Math.Abs(source.ToDegrees(corner).Y)));

        // A chord of length L strays by L^2 / 8 times the curvature.
        return Math.Sqrt(8 * Fidelity * Extent.Of(corners.Select(Apply)).Diagonal / bend);
    }

    /// <summary>The image of a polyline. A side that two shapes share gets the same corners either way round.</summary>
    private Point[] TraceLine(Point[] line, double longest)
    {
        List<Point> traced = [Apply(line[0])];
        foreach ((Point a, Point b) in line.Zip(line.Skip(1)))
        {
            Point end = Apply(b);
            double parts = Extent.Of([traced[^1], end]).Diagonal / longest;
            bool isForward = (a.X, a.Y).CompareTo((b.X, b.Y)) < 0;
            traced.AddRange(isForward ? Between(a, b, parts) : Between(b, a, parts).Reverse());
            traced.Add(end);
        }

        return [.. traced];
    }

    private bool IsInReach(Point point) => plane.IsProjected
        ? LocalPlane.IsInReach(Apply(point))
        : plane.CoordinateSystem!.Definition!.Covers(shift.Apply(source.ToDegrees(point)));

    private Point[] Trace(Point[] ring, double longest)
    {
        Point[] images = Array.ConvertAll(ring, Apply);
        List<Point> traced = [];
        for (int i = 0; i < ring.Length; i++)
        {
            int next = (i + 1) % ring.Length;
            traced.Add(images[i]);
            traced.AddRange(Between(ring[i], ring[next], Extent.Of([images[i], images[next]]).Diagonal / longest));
        }

        return [.. traced];
    }

    /// <summary>The images of the points that divide a side into at least so many equal parts.</summary>
    private IEnumerable<Point> Between(Point a, Point b, double parts)
    {
        for (double step = 1, steps = Math.Ceiling(parts); step < steps; step++)
        {
            yield return Apply(new Point(a.X + (step / steps * (b.X - a.X)), a.Y + (step / steps * (b.Y - a.Y))));
        }
    }
}
