using ExactVoronoi.Tests.Topology;

namespace ExactVoronoi.Tests.Flattening;

/// <summary>
/// The unit square cut into courses by curves y = f(x), and each course into bricks by upright joints. The topology
/// is right however thin the bricks are, and whatever the placement does to their corners.
/// </summary>
internal sealed class BrickWall
{
    private readonly List<(int Course, double Left, double Right)> bricks = [];
    private readonly Func<double, double>?[] beds;

    /// <param name="beds">From bottom to top, y = 0 and y = 1 included. Null is straight and evenly spaced.</param>
    /// <param name="joints">By course: the rising x of its joints.</param>
    /// <param name="place">Maps a point of the square to the plane.</param>
    /// <param name="warp">For each edge of a bed in turn, from -1/2 to 1/2: how unevenly it is run through.</param>
    public BrickWall(
        Func<double, double>?[] beds, double[][] joints, Func<double, double, Point> place, Func<double> warp)
    {
        this.beds = beds;
        Bed below = LayBed(0, [], joints[0], place, warp);
        for (int course = 0; course < joints.Length; course++)
        {
            Bed above = LayBed(course + 1, joints[course], joints.ElementAtOrDefault(course + 1) ?? [], place, warp);
            int[] uprights = [.. below.Upward.Zip(above.Downward, (low, high) =>
                Plan.Edge(below.Vertices[low], above.Vertices[high]))];
            double[] sides = [0, .. joints[course], 1];
            for (int i = 0; i + 1 < sides.Length; i++)
            {
                IEnumerable<int> top = above.Edges[above.Downward[i]..above.Downward[i + 1]].Select(edge => edge + 1);
                int[] bottom = below.Edges[below.Upward[i]..below.Upward[i + 1]];
                Plan.Face(bricks.Count, [.. bottom, uprights[i + 1], .. top.Reverse(), uprights[i] + 1]);
                bricks.Add((course, sides[i], sides[i + 1]));
            }

            below = above;
        }
    }

    public Subdivision Plan { get; } = new();

    public int Count => bricks.Count;

    /// <summary>Warps that keep neighboring edges from being sampled alike.</summary>
    public static Func<double> Warps(Random random) => () => random.Next(2) * (random.NextDouble() - 0.5);

    /// <summary>How far inside a brick a point of the square is, measured along the axes. Negative outside.</summary>
    public double Depth(int brick, double x, double y)
    {
        (int course, double left, double right) = bricks[brick];
        return Math.Min(Math.Min(x - left, right - x), Math.Min(y - Height(course, x), Height(course + 1, x) - y));
    }

    private double Height(int bed, double x) => beds[bed]?.Invoke(x) ?? (double)bed / (beds.Length - 1);

    private Bed LayBed(int bed, double[] under, double[] over, Func<double, double, Point> place, Func<double> next)
    {
        (double X, bool Down, bool Up)[] stops = [
            (0, true, true),
            .. under.Select(x => (x, true, false)).Concat(over.Select(x => (x, false, true))).OrderBy(stop => stop.x),
            (1, true, true)];
        int[] vertices = [.. stops.Select(stop => Plan.Vertex(place(stop.X, Height(bed, stop.X))))];
        int[] edges = new int[stops.Length - 1];
        for (int i = 0; i < edges.Length; i++)
        {
            (double from, double width) = (stops[i].X, stops[i + 1].X - stops[i].X);
            double warp = next();
            Point Along(double t)
            {
                double x = from + (width * t * (1 + (warp * (1 - t))));
                return place(x, Height(bed, x));
            }

            edges[i] = Plan.Edge(vertices[i], vertices[i + 1], beds[bed] is null ? null : Along);
        }

        int[] all = [.. Enumerable.Range(0, stops.Length)];
        return new Bed(vertices, edges, [.. all.Where(i => stops[i].Down)], [.. all.Where(i => stops[i].Up)]);
    }

    /// <summary>The last two are the positions along the bed at which joints leave it.</summary>
    private sealed record Bed(int[] Vertices, int[] Edges, int[] Downward, int[] Upward);
}
