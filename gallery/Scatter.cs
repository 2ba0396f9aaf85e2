namespace ExactVoronoi.Gallery;

/// <summary>The papers' starts: uniformly random points.</summary>
internal static class Scatter
{
    public static Point[] In(Box box, int count, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => new Point(
            box.MinX + (box.Width * random.NextDouble()), box.MinY + (box.Height * random.NextDouble())))];
    }
}
