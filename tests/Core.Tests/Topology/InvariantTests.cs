using ExactVoronoi.Topology;

namespace ExactVoronoi.Tests.Topology;

public class InvariantTests
{
    private static readonly Dictionary<string, Action<Dcel>> Damages = new()
    {
        ["Origin[3] is 99, which is out of range"] = dcel => dcel.Origin[3] = 99,
        ["FirstRing does not rise"] = dcel => dcel.FirstRing[1] = 0,
        ["FirstFace does not rise"] = dcel => dcel.FirstFace[^1] = 4,
        ["Labels[4] is 5"] = dcel => dcel.Labels[4] = 5,
        ["Next is no permutation"] = dcel => dcel.Next[2] = dcel.Next[0],
        ["does not start where that ends"] = dcel => dcel.Origin[2] = 3,
        ["has another face"] = dcel => dcel.Face[2] = 1,
        ["does not leave vertex 1"] = dcel => dcel.Leaving[1] = 0,
        ["vertex 0 form more than one fan"] = dcel => (dcel.Next[6], dcel.Next[13]) = (0, 13),
        ["not among the faces of its region"] = dcel => dcel.Region[2] = 3,
        ["which bounds another face"] = dcel => dcel.RingEdge[1] = 8,
        ["half-edge 2, twice"] = dcel => dcel.RingEdge[1] = 2,
        ["face 4 does not list the ring"] = dcel => dcel.Face[17] = dcel.Face[19] = dcel.Face[21] = 4,
        ["edge 7 has the same region on both sides"] = dcel =>
            (dcel.Region[2], dcel.Region[3], dcel.FirstFace[2], dcel.FirstFace[3]) = (1, 1, 4, 4),
        ["regions 0 and 1 are equal or out of order"] = dcel => dcel.Labels[1] = 0,
        ["regions 1 and 2 are equal or out of order"] = dcel => dcel.Labels[1] = 3,
        ["neither a hole of a face nor connected"] = dcel => Array.Reverse(dcel.RingEdge, 0, 2),
        ["to its outer ring or to another hole"] = dcel => Array.Reverse(dcel.RingEdge, 2, 2),
    };

    public static TheoryData<string> Messages => [.. Damages.Keys];

    [Fact]
    public void PinchesLoopsLensesAndPartsAreSound() =>
        Assert.Null(Record.Exception(Archipelago.Plan().ToDiagram(Archipelago.Window).CheckInvariants));

    [Theory]
    [MemberData(nameof(Messages))]
    public void DamageIsNamed(string message)
    {
        Subdivision plan = Archipelago.Plan();
        Dcel dcel = plan.ToDcel();
        Damages[message](dcel);
        AssertFails(message, plan.ToDiagram(Archipelago.Window, dcel));
    }

    [Fact]
    public void ASubdivisionOfATorusBreaksEulersFormula()
    {
        var plan = new Subdivision();
        int vertex = plan.Vertex(default);
        int east = plan.Edge(vertex, vertex), north = plan.Edge(vertex, vertex), diagonal = plan.Edge(vertex, vertex);
        plan.Face(0, [east, north, diagonal + 1]);
        plan.Face(1, [diagonal, east + 1, north + 1]);
        AssertFails("Euler's formula fails", plan.ToDiagram(Archipelago.Window));
    }

    [Fact]
    public void TheOutlineMustBeTheWindows()
    {
        Point[] square = [new(0, 0), new(9, 0), new(9, 9), new(0, 9)];
        Subdivision plan = Archipelago.Plan();
        AssertFails("corner (0, 8) is no vertex", plan.ToDiagram(Window.Rectangle(0.0, 0, 9, 8)));
        AssertFails("no outline edges run from (9, 9) to (0, 0)", plan.ToDiagram(Window.FromPolygons([[square[..3]]])));
        AssertFails("edge 8 looks outside but is not on", plan.ToDiagram(Window.FromPolygons([[square]])));
    }

    private static void AssertFails(string message, Diagram diagram) =>
        Assert.Contains(message, Assert.Throws<InvalidOperationException>(diagram.CheckInvariants).Message);
}
