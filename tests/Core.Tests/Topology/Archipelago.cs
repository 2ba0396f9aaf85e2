namespace ExactVoronoi.Tests.Topology;

/// <summary>
/// Every oddity that a DCEL may have. Region 0 is a square with a pinch at vertex 0, around region 2, and a lens as its
/// hole. The lens is region 1 and holds region 3, a closed curve. Region 4 is a part of the window by itself.
/// </summary>
internal static class Archipelago
{
    public static Window Window { get; } = Window.FromPolygons(
        [[[new(0, 0), new(9, 0), new(9, 9), new(0, 9)]], [[new(10, 0), new(11, 0), new(11, 1)]]]);

    public static Subdivision Plan()
    {
        var plan = new Subdivision();
        Array.ForEach(
            [(0, 0), (9, 0), (9, 9), (0, 9), (3, 5), (7, 5), (5, 5), (10, 0), (11, 0), (11, 1)],
            ((int X, int Y) point) => plan.Vertex(new(point.X, point.Y)));
        int[] square = [plan.Edge(0, 1), plan.Edge(1, 2), plan.Edge(2, 3), plan.Edge(3, 0)];
        int lower = plan.Edge(4, 5), upper = plan.Edge(4, 5), pinch = plan.Edge(0, 0), island = plan.Edge(6, 6);
        plan.Face(0, [.. square, pinch + 1], [upper, lower + 1]);
        plan.Face(1, [lower, upper + 1], [island + 1]);
        plan.Face(2, [pinch]);
        plan.Face(3, [island]);
        plan.Face(4, [plan.Edge(7, 8), plan.Edge(8, 9), plan.Edge(9, 7)]);
        return plan;
    }
}
