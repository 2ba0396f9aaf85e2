namespace ExactVoronoi.Location.Cells;

/// <summary>A trapezoid of a window's horizontal decomposition. Its left and right sides both run upward.</summary>
internal readonly record struct Trapezoid(Wall Left, Wall Right)
{
    private const double GoldenTurn = 0.6180339887498949;

    private double Bottom => Math.Max(0, Right.From.X - Left.From.X);

    private double Top => Math.Max(0, Right.To.X - Left.To.X);

    private double Area => 0.5 * (Bottom + Top) * (Left.To.Y - Left.From.Y);

    /// <summary>
    /// Points spread evenly over the part of a window in a box, however thin: a Fibonacci lattice on its trapezoids.
    /// </summary>
    public static Point[] Spread(ServiceArea serviceArea, Box box, int count)
    {
        List<WindowKdNode> leaves = [];
        serviceArea.Root.Collect(box, leaves);
        Trapezoid[] parts = [.. leaves
            .SelectMany(leaf => Of(Array.ConvertAll(leaf.Rings, ring => Within(box, ring))))
            .Where(part => part.Area > 0)];
        double total = parts.Sum(part => part.Area), before = 0;
        int at = 0;
        var points = new Point[count];
        for (int i = 0; i < count && parts is not []; i++)
        {
            double area = (i + 0.5) / count * total;
            while (at + 1 < parts.Length && before + parts[at].Area < area)
            {
                before += parts[at++].Area;
            }

            points[i] = parts[at].At((area - before) / parts[at].Area, (i + 0.5) * GoldenTurn % 1);
        }

        return Array.ConvertAll(points, serviceArea.Project);
    }

    private static List<Point> Within(Box box, List<Point> ring)
    {
        HalfPlane[] sides =
        [
            new(new(1, 0), box.MaxX), new(new(-1, 0), -box.MinX), new(new(0, 1), box.MaxY), new(new(0, -1), -box.MinY),
        ];
        foreach (HalfPlane side in sides)
        {
            List<Point> rest = [];
            side.Clip(ring, rest);
            ring = rest;
        }

        return ring;
    }

    private static IEnumerable<Trapezoid> Of(List<Point>[] rings)
    {
        Wall[] edges = [.. rings.SelectMany(ring => ring.Select((to, i) => new Wall(ring[i == 0 ? ^1 : i - 1], to)))];
        double[] heights = [.. edges.Select(edge => edge.From.Y).Distinct().Order()];
        foreach ((double low, double high) in heights.Zip(heights.Skip(1)))
        {
            (Wall Side, int Entering)[] crossings = [.. edges
                .Where(edge => Math.Min(edge.From.Y, edge.To.Y) <= low && Math.Max(edge.From.Y, edge.To.Y) >= high)
                .Select(edge => (new Wall(AtHeight(edge, low), AtHeight(edge, high)), edge.To.Y < edge.From.Y ? 1 : -1))
                .OrderBy(crossing => crossing.Item1.From.X + crossing.Item1.To.X)];
            for (int i = 0, winding = 0; i + 1 < crossings.Length; i++)
            {
                if ((winding += crossings[i].Entering) > 0)
                {
                    yield return new Trapezoid(crossings[i].Side, crossings[i + 1].Side);
                }
            }
        }
    }

    private static Point AtHeight(Wall edge, double y) =>
        new(edge.From.X + ((y - edge.From.Y) / (edge.To.Y - edge.From.Y) * (edge.To.X - edge.From.X)), y);

    /// <summary>The point with a share of the area below it, and a share of the width to its left.</summary>
    private Point At(double below, double across)
    {
        double width = Math.Sqrt(Math.Max(0, (Bottom * Bottom) + (below * ((Top * Top) - (Bottom * Bottom)))));
        double up = below * (Bottom + Top) / (Bottom + width);
        Point left = Left.From + (up * (Left.To - Left.From));
        return left with { X = left.X + (across * width) };
    }
}
