using ExactVoronoi.Formats.Tables;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Valid;

namespace ExactVoronoi.Formats.Input;

/// <summary>Makes one <see cref="Shape"/> of each feature. All share one scale, as a table's points do.</summary>
internal sealed class ShapeReader
{
    private readonly Table table;
    private readonly int[] rowOfCorner;

    /// <param name="table">The rows that are read.</param>
    /// <param name="features">By row: its parts, of which there is at least one.</param>
    public ShapeReader(Table table, List<FeatureParts> features)
    {
        this.table = table;
        rowOfCorner = [.. features.SelectMany((feature, row) => feature.Corners.Select(_ => row))];
        Corners = Position.SetOf([.. features.SelectMany(feature => feature.Corners)]);
        int taken = 0;
        PointSet Take(int count) => new(Corners.Units[taken..(taken += count)], Corners.Scale);
        Shapes = [.. features.Select(feature => new Shape(
            Take(feature.Points.Count),
            [.. feature.Lines.Select(line => Take(line.Length))],
            [.. feature.Polygons.Select(polygon => Array.ConvertAll(polygon.Rings, ring => Take(ring.Length)))]))];
    }

    /// <summary>The corners of all shapes, as the file has them.</summary>
    public PointSet Corners { get; }

    /// <summary>The shapes as the file has them.</summary>
    public Shape[] Shapes { get; }

    /// <summary>Each shape's first corner.</summary>
    public static PointSet FirstCorners(Shape[] shapes) => new(
        Array.ConvertAll(shapes, shape => shape.Parts.First(part => part.Count > 0).Units[0]), shapes[0].Points.Scale);

    public InputException FaultAt(int corner, string reason) => table.Fault(rowOfCorner[corner], reason);

    /// <summary>
    /// The shapes in a plane. Sides are straight in the file's system, so long ones get more corners.
    /// </summary>
    /// <exception cref="InputException">A polygon is not valid.</exception>
    public Shape[] Convert(Conversion conversion)
    {
        double longest = conversion.LongestChord([.. Corners]);
        Point[] Unwrap(PointSet path) => [.. path.Select(corner => corner with { X = conversion.Unwrap(corner.X) })];
        return [.. Shapes.Select((shape, row) => new Shape(
            PointSet.From(shape.Points.Select(conversion.Apply)),
            [.. shape.Polylines.Select(line => PointSet.From(conversion.TraceLine(Unwrap(line), longest)))],
            [.. shape.Polygons.SelectMany(rings => ImagesOf(row, [.. rings.Select(Unwrap)], conversion, longest))
                .Select(rings => Array.ConvertAll(rings, PointSet.From))]))];
    }

    private static TopologyValidationError? ErrorOf(Point[][] rings) =>
        new IsValidOp(NtsAdapters.ToPolygon(rings, GeometryFactory.Default)).ValidationError;

    /// <summary>
    /// Rings that touched, or nearly did, can cross by a hair once their sides are bent, and are mended. A fault that
    /// the file has is told now, while its place can be given in the file's coordinates.
    /// </summary>
    private Point[][][] ImagesOf(int row, Point[][] rings, Conversion conversion, double longest)
    {
        if (ErrorOf(rings) is { } error && error.ErrorType
            is not (TopologyValidationErrors.RingSelfIntersection or TopologyValidationErrors.DisconnectedInteriors))
        {
            var place = new Point(error.Coordinate.X, error.Coordinate.Y);
            throw table.Fault(
                row, table.Subject(row), $"is not a valid polygon: {error.Message.ToLowerInvariant()} at {place}.");
        }

        Point[][] images = Array.ConvertAll(rings, ring => conversion.TraceLine([.. ring, ring[0]], longest)[..^1]);
        return ErrorOf(images) is not null && PolygonAlgebra.Mend([images]) is [_, ..] mended ? mended : [images];
    }
}
