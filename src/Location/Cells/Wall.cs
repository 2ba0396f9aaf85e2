namespace ExactVoronoi.Location.Cells;

/// <summary>A side of a window, with the inside on its left.</summary>
internal readonly record struct Wall(Point From, Point To)
{
    /// <summary>The unit vector along it.</summary>
    public Point Direction => (To - From) / (To - From).Norm();

    public Point NearestTo(Point point)
    {
        double share = (point - From).Dot(To - From) / (To - From).Dot(To - From);
        return share >= 1 ? To : share > 0 ? From + (share * (To - From)) : From;
    }

    /// <summary>Whether it meets a box, to rounding.</summary>
    public bool Meets(Box box)
    {
        Point step = To - From;
        return Math.Min(From.X, To.X) <= box.MaxX && Math.Max(From.X, To.X) >= box.MinX
            && Math.Min(From.Y, To.Y) <= box.MaxY && Math.Max(From.Y, To.Y) >= box.MinY
            && 1.99 * Math.Abs(step.Cross(box.Center - From))
                <= (Math.Abs(step.X) * box.Height) + (Math.Abs(step.Y) * box.Width);
    }
}
