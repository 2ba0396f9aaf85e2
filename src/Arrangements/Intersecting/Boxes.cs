namespace ExactVoronoi.Intersecting;

/// <summary>Closed boxes as sets.</summary>
internal static class Boxes
{
    public static bool Meets(this Box a, Box b) =>
        a.MinX <= b.MaxX && b.MinX <= a.MaxX && a.MinY <= b.MaxY && b.MinY <= a.MaxY;

    /// <summary>Whether a box is in the interior of another.</summary>
    public static bool IsInside(this Box inner, Box outer) =>
        inner.MinX > outer.MinX && inner.MaxX < outer.MaxX && inner.MinY > outer.MinY && inner.MaxY < outer.MaxY;

    public static Box Common(this Box a, Box b) =>
        new(Math.Max(a.MinX, b.MinX), Math.Max(a.MinY, b.MinY), Math.Min(a.MaxX, b.MaxX), Math.Min(a.MaxY, b.MaxY));

    public static Box Widened(this Box box, double margin) =>
        new(box.MinX - margin, box.MinY - margin, box.MaxX + margin, box.MaxY + margin);

    public static Point[] Corners(this Box box) =>
        [new(box.MinX, box.MinY), new(box.MaxX, box.MinY), new(box.MinX, box.MaxY), new(box.MaxX, box.MaxY)];
}
