namespace ExactVoronoi.Location.Entry;

/// <summary>Replaces a large window by a small one that is the same within a catchment's cover.</summary>
internal sealed class WindowReducer
{
    private readonly Window window;
    private readonly (Point From, Point To)[] sides;
    private readonly bool isRectangle;

    public WindowReducer(Window window)
    {
        (this.window, sides) = (window, [.. window.Sides]);
        isRectangle = sides.Length == 4
            && Array.TrueForAll(sides, side => side.From.X == side.To.X || side.From.Y == side.To.Y);
    }

    /// <summary>The cover if it is inside the window, null if it is outside, and else the whole window.</summary>
    public Window? Reduce(CatchmentCover cover, double error)
    {
        (Box box, Box bounds) = (cover.Box, window.Bounds);
        bool fits = isRectangle
            && box.MinX >= bounds.MinX && box.MaxX <= bounds.MaxX && box.MinY >= bounds.MinY && box.MaxY <= bounds.MaxY;
        return !fits && Array.Exists(sides, side => MayMeet(side.From, side.To, box, error)) ? window
            : fits || window.Contains(box.Center) ? Within(cover.Outline())
            : null;
    }

    /// <summary>
    /// The outline as a window, or the whole window if a corner is too near an axis to be a valid coordinate.
    /// </summary>
    private Window Within(Point[] outline) =>
        Array.TrueForAll(outline, corner => PointSet.IsInRange(corner.X) && PointSet.IsInRange(corner.Y))
            ? Window.FromPolygons([[outline]])
            : window;

    /// <summary>False if one of the axes or the wall's normal separates a wall from a box.</summary>
    private static bool MayMeet(Point from, Point to, Box box, double error)
    {
        (double x, double y) = (0.5 * (to.X - from.X), 0.5 * (to.Y - from.Y));
        (double offsetX, double offsetY) = (from.X + x - box.Center.X, from.Y + y - box.Center.Y);
        (double width, double height) = ((0.5 * box.Width) + error, (0.5 * box.Height) + error);
        return Math.Abs(offsetX) <= width + Math.Abs(x) && Math.Abs(offsetY) <= height + Math.Abs(y)
            && Math.Abs((x * offsetY) - (y * offsetX)) <= (width * Math.Abs(y)) + (height * Math.Abs(x));
    }
}
