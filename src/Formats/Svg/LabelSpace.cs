using NetTopologySuite.Index.Quadtree;

namespace ExactVoronoi.Formats.Svg;

/// <summary>What is already on the map, so that no label is put on top of it.</summary>
internal sealed class LabelSpace
{
    private readonly Quadtree<Geometry> taken = new();

    public void TakeSegment(Point from, Point to) =>
        Take(new LineString([new Coordinate(from.X, from.Y), new Coordinate(to.X, to.Y)]));

    public void TakeSquare(Point center, double radius) => Take(GeometryFactory.Default.ToGeometry(
        new Envelope(center.X - radius, center.X + radius, center.Y - radius, center.Y + radius)));

    public bool IsFree(Geometry shape) => !taken.Query(shape.EnvelopeInternal).Any(shape.Intersects);

    /// <summary>Takes the room of the first candidate that is free, if any is.</summary>
    public TextLabel? Place(IEnumerable<TextLabel> candidates)
    {
        TextLabel? label = candidates.FirstOrDefault(candidate => IsFree(candidate.Outline()));
        if (label is not null)
        {
            Take(label.Outline());
        }

        return label;
    }

    private void Take(Geometry shape) => taken.Insert(shape.EnvelopeInternal, shape);
}
