using System.Diagnostics.CodeAnalysis;

namespace ExactVoronoi.Formats;

// The way in and out for NetTopologySuite's geometries.
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first parameter.")]
public sealed partial class MapPlane
{
    private GeometryFactory Factory => field ??= new GeometryFactory(new PrecisionModel(), CoordinateSystem?.Epsg ?? 0);

    /// <summary>
    /// The plane for some geometries, whose SRID is the EPSG code of their system. With none above 0, the system is
    /// unknown, and coordinates are taken as they are.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The SRIDs differ or are not built in, or a coordinate is not on the Earth or over 2,000 km from the middle.
    /// </exception>
    public static MapPlane Around(params Geometry[] geometries)
    {
        ArgumentNullException.ThrowIfNull(geometries);
        return geometries.Select(geometry => geometry.SRID).Where(code => code > 0).Distinct().ToArray() switch
        {
            [] => new MapPlane(null),
            [int code] when CoordinateSystem.FromEpsg(code) is var system
                && (system.Definition is not null || system.Unit is not null) => Around(
                    geometries.SelectMany(geometry => geometry.Coordinates).ToSites(),
                    system,
                    (_, reason) => new ArgumentException(reason, nameof(geometries))),
            [int code] => throw new ArgumentException($"The SRID {code} is no known EPSG code.", nameof(geometries)),
            _ => throw new ArgumentException(
                "The SRIDs differ. Make the plane around the geometries of one, and it will convert the others.",
                nameof(geometries)),
        };
    }

    /// <summary>
    /// All coordinates of some geometries as points of the plane, in order. Each geometry is converted from the system
    /// of its SRID. One with no SRID is taken to be in the plane's system.
    /// </summary>
    /// <exception cref="ArgumentException">A geometry cannot be converted, or is too far away.</exception>
    public PointSet ToSites(params Geometry[] geometries)
    {
        ArgumentNullException.ThrowIfNull(geometries);
        Dictionary<int, Conversion?> conversions = geometries.GroupBy(geometry => geometry.SRID)
            .ToDictionary(group => group.Key, group => ConversionOf(group.Key, group, nameof(geometries)));
        return PointSet.From(
            from geometry in geometries
            from coordinate in geometry.Coordinates
            let point = new Point(coordinate.X, coordinate.Y)
            select conversions[geometry.SRID]?.Apply(point) ?? point);
    }

    /// <summary>Each geometry as one site in the plane. Long sides get more corners when they are converted.</summary>
    /// <exception cref="ArgumentException">A geometry is empty, cannot be converted, or is too far away.</exception>
    public IReadOnlyList<Shape> ToShapes(params Geometry[] geometries)
    {
        ArgumentNullException.ThrowIfNull(geometries);
        Shape[] shapes = [.. geometries.Select(NtsAdapters.ToShape)];
        foreach (IGrouping<int, int> group in Enumerable.Range(0, shapes.Length).GroupBy(i => geometries[i].SRID))
        {
            Conversion? conversion = ConversionOf(group.Key, group.Select(i => geometries[i]), nameof(geometries));
            foreach ((int i, Shape image) in group.Zip(conversion?.ShapesOf([.. group.Select(i => shapes[i])]) ?? []))
            {
                shapes[i] = image;
            }
        }

        return shapes.AsReadOnly();
    }

    /// <summary>A polygon, or a collection of polygons that do not overlap, as a window in the plane.</summary>
    /// <exception cref="ArgumentException">
    /// A part is no valid polygon, or the geometry cannot be converted, is too far away or reaches a pole.
    /// </exception>
    public Window ToWindow(Geometry area)
    {
        ArgumentNullException.ThrowIfNull(area);
        if (ConversionOf(area.SRID, [area], nameof(area)) is not Conversion conversion)
        {
            return area.ToWindow();
        }

        // It is judged as it was given, but joined across the 180th meridian.
        Geometry joined = area.Copy();
        joined.Apply(new Joiner(conversion));
        joined.ToWindow();
        return conversion.WindowOf(NtsAdapters.RingsOf(joined));
    }

    /// <summary>A point of the plane in the system, with its SRID, and a longitude within ±180 degrees.</summary>
    public NetTopologySuite.Geometries.Point ToGeometry(Point point) =>
        Factory.CreatePoint(PositionOf(point).ToCoordinate());

    /// <summary>
    /// The regions of a diagram in this plane, in the system and with its SRID, and cut at the 180th meridian. Geometry
    /// i is region i, and its UserData is that <see cref="Region"/>.
    /// </summary>
    /// <param name="diagram">The diagram.</param>
    /// <param name="tolerance">
    /// How far a chord may stray from its curve, in the plane. Default: 1e-5 of the window's diagonal.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The window is unbounded or reaches a pole, or the tolerance is too small.
    /// </exception>
    public GeometryCollection ToPolygons(Diagram diagram, double? tolerance = null)
    {
        Drawing drawing = Draw(diagram, tolerance);
        FlatDiagram flat = drawing.Flatten(new ProgressMeter(null), CancellationToken.None);
        return Collect(diagram.Regions, region => drawing.Of(flat, region) ?? Factory.CreatePolygon());
    }

    /// <summary>
    /// The edges in the same way, the outline's included. Geometry i is edge i, and its UserData is that
    /// <see cref="Edge"/>.
    /// </summary>
    /// <inheritdoc cref="ToPolygons"/>
    public GeometryCollection ToLines(Diagram diagram, double? tolerance = null)
    {
        Drawing drawing = Draw(diagram, tolerance);
        return Collect(diagram.Edges, edge => drawing.Of(edge) ?? Factory.CreateLineString());
    }

    private Drawing Draw(Diagram diagram, double? tolerance)
    {
        NtsAdapters.RequireBounded(diagram);
        return new Drawing(diagram, this, Chords.ToleranceFor(diagram, tolerance));
    }

    private GeometryCollection Collect<T>(IEnumerable<T> items, Func<T, Geometry> draw)
        where T : notnull =>
        Factory.CreateGeometryCollection(
            [.. items.Select(item => NtsAdapters.Tagged(Factory.CreateGeometry(draw(item)), item))]);

    /// <summary>Null if the coordinates are the plane's already.</summary>
    private Conversion? ConversionOf(int code, IEnumerable<Geometry> geometries, string parameter)
    {
        CoordinateSystem? system = code > 0 ? CoordinateSystem.FromEpsg(code) : CoordinateSystem;
        if (CoordinateSystem is null && system?.Definition is { IsCylindrical: true })
        {
            throw new ArgumentException($"The SRID is {code}, and the plane's system is unknown.", parameter);
        }

        if (CoordinateSystem is null || (!IsProjected && system!.IsSameAs(CoordinateSystem)))
        {
            return null;
        }

        PointSet points = geometries.SelectMany(geometry => geometry.Coordinates).ToSites();
        try
        {
            var conversion = new Conversion(system!, this, points);
            return points.Select(conversion.WhyNot).FirstOrDefault(reason => reason is not null) is string fault
                ? throw new ArgumentException(fault, parameter)
                : conversion;
        }
        catch (NotSupportedException e)
        {
            throw new ArgumentException(e.Message, parameter, e);
        }
    }

    private sealed class Joiner(Conversion conversion) : ICoordinateSequenceFilter
    {
        public bool Done => false;

        public bool GeometryChanged => true;

        public void Filter(CoordinateSequence seq, int i) => seq.SetX(i, conversion.Unwrap(seq.GetX(i)));
    }
}
