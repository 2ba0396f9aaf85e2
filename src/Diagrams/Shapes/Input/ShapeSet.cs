using ExactVoronoi.Sweeping;
using ExactVoronoi.Windows;

namespace ExactVoronoi.Shapes;

/// <summary>Shapes in common units, taken apart into points, segments and valid polygons. Thread-safe.</summary>
internal sealed class ShapeSet
{
    /// <exception cref="ArgumentException">There is no shape, one is null, or a polygon is not valid.</exception>
    public ShapeSet(IEnumerable<Shape> shapes, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(shapes);
        Shape[] all = [.. shapes];
        if (all.Length == 0 || Array.IndexOf(all, null) >= 0)
        {
            throw new ArgumentException(
                all.Length == 0 ? "At least one shape is needed." : $"Shape {Array.IndexOf(all, null)} is null.",
                nameof(shapes));
        }

        PointSet corners = PointSet.Concat([.. all.SelectMany(shape => shape.Parts)]);
        var firsts = new Point[all.Length];
        for (int row = 0, next = 0; row < all.Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            firsts[row] = corners.Units[next];
            Add(all[row], row, corners, ref next);
        }

        (Shapes, Sites) = (all.AsReadOnly(), new PointSet(firsts, corners.Scale));
    }

    public IReadOnlyList<Shape> Shapes { get; }

    /// <summary>Each shape's first corner.</summary>
    public PointSet Sites { get; }

    public List<(Point Point, int Row)> Points { get; } = [];

    /// <summary>
    /// A polyline's segment is tagged with its row. A polygon's segment has the inside on its left, and is tagged with
    /// the complement of the polygon's index.
    /// </summary>
    public List<SweepSegment> Segments { get; } = [];

    /// <summary>In the order of their rows.</summary>
    public List<IndexedPolygon> Polygons { get; } = [];

    public int RowOf(SweepSegment segment) => segment.Tag >= 0 ? segment.Tag : Polygons[~segment.Tag].Row;

    private void Add(Shape shape, int row, PointSet corners, ref int next)
    {
        for (int end = next + shape.Points.Count; next < end; next++)
        {
            Points.Add((corners.Units[next], row));
        }

        foreach (PointSet polyline in shape.Polylines)
        {
            AddPolyline(corners.Units.AsSpan(next, polyline.Count), row);
            next += polyline.Count;
        }

        for (int polygon = 0; polygon < shape.Polygons.Count; polygon++)
        {
            int[] sizes = [.. shape.Polygons[polygon].Select(ring => ring.Count)];
            var points = new PointSet(corners.Units[next..(next += sizes.Sum())], corners.Scale);
            (PointSet ends, (int From, int To)[] walls) = AreaCheck.Of(
                RingList.OfPolygon(polygon, sizes, points, cause => new InvalidShapeException(row, cause)));
            Segments.AddRange(
                walls.Select(wall => new SweepSegment(ends.Units[wall.From], ends.Units[wall.To], ~Polygons.Count)));
            Polygons.Add(new IndexedPolygon(row, Box.Around(ends.Units), new(() => new WallIndex(ends.Units, walls))));
        }
    }

    private void AddPolyline(ReadOnlySpan<Point> points, int row)
    {
        int before = Segments.Count;
        for (int i = 1; i < points.Length; i++)
        {
            if (points[i - 1] != points[i])
            {
                Segments.Add(new SweepSegment(points[i - 1], points[i], row));
            }
        }

        if (Segments.Count == before)
        {
            Points.Add((points[0], row));
        }
    }

    /// <summary>One polygon of a shape.</summary>
    public sealed record IndexedPolygon(int Row, Box Bounds, Lazy<WallIndex> Inside);
}
