using ExactVoronoi.Formats.Tables;
using ExactVoronoi.Formats.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Valid;

namespace ExactVoronoi.Formats.Input;

/// <summary>Makes one window of a layer's polygons.</summary>
internal sealed class AreaReader(Layer layer, ReadOptions options)
{
    /// <summary>
    /// A repair that changes a polygon's area by more than this share would be a guess at its meaning.
    /// </summary>
    private const double LargestRepair = 1e-3;

    private readonly Table table = layer.Table;

    /// <exception cref="InputException">There is no polygon, or a feature is none or cannot be repaired.</exception>
    public StudyArea Read()
    {
        List<Part> parts = Collect();
        List<(int Row, Point Point)> corners =
            [.. parts.SelectMany(part => part.Corners.Select(corner => (part.Row, corner.Nearest)))];
        (MapPlane plane, Conversion? conversion) = new SystemRules(
            layer,
            corners.ConvertAll(corner => corner.Point),
            options,
            (i, reason) => table.Fault(corners[i].Row, reason)).Apply();
        if (conversion is not null)
        {
            parts =
                parts.ConvertAll(part => part.Moved(corner => corner.MovedEast(conversion.Turns(corner.Nearest.X))));
        }

        var algebra = new PolygonAlgebra([.. parts.SelectMany(part => part.Corners)]);
        List<Geometry> valid = parts.ConvertAll(part => Validate(part, algebra));
        try
        {
            Window window = conversion?.WindowOf(Map(algebra.Unite(valid), corner => corner.Nearest))
                ?? TryAsTheyAre(parts)
                ?? Window.FromDecimalPolygons(Map(algebra.Unite(valid), corner => corner.Exact));
            return new StudyArea(window, plane);
        }
        catch (Exception e) when (e is ArgumentException or TopologyException)
        {
            string cause = e is ArgumentException fault ? Wording.ReasonOf(fault) : "Dissolve them first.";
            throw new InputException(table.Path, null, $"The polygons could not be made into one area. {cause}", e);
        }
    }

    private static T[][][] Map<T>(IEnumerable<Position[][]> polygons, Converter<Position, T> convert) =>
        [.. polygons.Select(rings => Array.ConvertAll(rings, ring => Array.ConvertAll(ring, convert)))];

    /// <summary>Polygons that do not overlap are joined exactly.</summary>
    private static Window? TryAsTheyAre(List<Part> parts)
    {
        try
        {
            return Window.FromDecimalPolygons(Map(parts.Select(part => part.Rings), corner => corner.Exact));
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private List<Part> Collect()
    {
        List<Part> parts = [];
        List<InputException> empty = [];
        foreach (int row in table.Rows(options.Where))
        {
            FeatureParts shape = layer.ShapeOf(row);
            string subject = table.Subject(row);
            if ((shape.OtherType ?? (shape.Points is [] ? null : "Point")) is string type)
            {
                throw table.Fault(row, subject, $"has the type {Wording.Quote(type)}, not Polygon or MultiPolygon.");
            }

            empty.AddRange(shape.IsEmpty ? [table.Fault(row, subject, "is empty.")] : []);
            parts.AddRange(shape.Polygons.Select((polygon, i) => new Part(
                row, shape.Polygons is [_] ? subject : $"{subject}, part {i + 1},", polygon.Line, polygon.Rings)));
        }

        if (parts is [])
        {
            throw empty[0];
        }

        empty.ForEach(fault => options.Warn?.Invoke($"{fault.Message} It was skipped."));
        return parts;
    }

    private Geometry Validate(Part part, PolygonAlgebra algebra)
    {
        Polygon polygon = algebra.ToPolygon(part.Rings);
        if (new IsValidOp(polygon).ValidationError is not TopologyValidationError error)
        {
            return polygon;
        }

        Point place = algebra.Unscaled(new Point(error.Coordinate.X, error.Coordinate.Y)).Nearest;
        InputException fault = table.Fault(
            part.Row,
            part.Subject,
            $"is not a valid polygon: {error.Message.ToLowerInvariant()} at {place}.",
            part.Line);
        Geometry repaired = Repair(polygon) ?? throw fault;
        options.Warn?.Invoke($"{fault.Message} It was repaired, which changed its area by less than 0.1%.");
        return repaired;
    }

    private static Geometry? Repair(Polygon polygon)
    {
        try
        {
            Geometry repaired = GeometryFixer.Fix(polygon);
            return Math.Abs(repaired.Area - polygon.Area) < LargestRepair * repaired.Area ? repaired : null;
        }
        catch (TopologyException)
        {
            return null;
        }
    }

    private sealed record Part(int Row, string Subject, int? Line, Position[][] Rings)
    {
        public IEnumerable<Position> Corners => Rings.SelectMany(ring => ring);

        public Part Moved(Converter<Position, Position> move) => this with { Rings = Map([Rings], move)[0] };
    }
}
