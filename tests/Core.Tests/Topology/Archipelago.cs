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
        Array.ForEach<Point>(
            [new(0, 0), new(9, 0), new(9, 9), new(0, 9), new(3, 5), new(7, 5), new(5, 5), new(10, 0), new(11, 0), new(11, 1)],
            point => plan.Vertex(point));
        int[] square = [plan.Edge(0, 1), plan.Edge(1, 2), plan.Edge(2, 3), plan.Edge(3, 0)];
        (int lower, int upper, int pinch, int island) = (plan.Edge(4, 5), plan.Edge(4, 5), plan.Edge(0, 0), plan.Edge(6, 6));
        plan.Face(0, [.. square, pinch + 1], [upper, lower + 1]);
        plan.Face(1, [lower, upper + 1], [island + 1]);
        plan.Face(2, [pinch]);
        plan.Face(3, [island]);
        plan.Face(4, [plan.Edge(7, 8), plan.Edge(8, 9), plan.Edge(9, 7)]);
        return plan;
    }
}
