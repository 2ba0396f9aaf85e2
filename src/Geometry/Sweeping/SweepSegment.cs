namespace ExactVoronoi.Sweeping;

/// <summary>A directed segment between two different points, with a number that tells where it came from.</summary>
internal readonly record struct SweepSegment(Point From, Point To, int Tag)
{
    /// <summary>Whether it runs with the sweep. Its left is then the side that the sweep calls above.</summary>
    public bool IsForward => Compare(From, To) < 0;

    /// <summary>The order of the sweep: by x, then by y.</summary>
    public static int Compare(Point a, Point b) => a.X < b.X ? -1 : a.X > b.X ? 1 : a.Y < b.Y ? -1 : a.Y > b.Y ? 1 : 0;
}
