namespace ExactVoronoi.Shapes;

/// <summary>
/// A point of the shapes: a single one, an end, or a crossing. It has a cell only if its segments leave a gap of more
/// than a half turn. So a node with a cell is no crossing, and <see cref="Feature.From"/> is its exact place.
/// </summary>
internal sealed class Node(int index, Point rounded, LazyPoint position) : Feature(index, rounded, rounded)
{
    public LazyPoint Position => position;

    /// <summary>Whether segments cross here, so that the coordinates may be any fractions.</summary>
    public bool IsCrossing { get; init; }

    /// <summary>One of the sides that start here, if any does.</summary>
    public Side? Leaving { get; set; }

    public bool HasCell => Leaving is null || Next is not null;

    /// <summary>The features whose cells meet here, counterclockwise.</summary>
    public Feature[] Fan()
    {
        List<Feature> fan = [];
        Side side = Leaving!;
        do
        {
            fan.AddRange(side.Previous == this ? [side.Twin, side, this] : [side.Twin, side]);
            side = side.Around;
        }
        while (side != Leaving);
        return [.. fan];
    }
}
