using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Straight;

public class EditingTests
{
    private static readonly Window Square = Window.Rectangle(-1.0, -1.0, 9.0, 9.0);

    private enum Edit
    {
        Insert,
        Remove,
        Move,
    }

    [Property(MaxTest = 150, Replay = "3,5")]
    public Property AnySequenceOfEditsEqualsAFreshBuild() => Input
        .Of(random => (
            Scene.Draw(random, 40),
            Repeat(random.Next(12), random.Next),
            Repeat(40, () => (random.Pick(Enum.GetValues<Edit>()), random.Next(), random.Next()))))
        .Keeping((_, initial, edits) => initial.Length + edits.Length > 0)
        .ForAll((scene, initial, edits) =>
        {
            // Rows of the scene and of the diagram are counted in a circle, so that any number names one.
            (PointSet pool, Window window) = (scene.Sites, scene.Window);
            List<(int Id, Point Point)> sites = [.. initial.Select((row, id) => (id, pool[row % pool.Count]))];
            var editable = new EditableDiagram(sites.Select(site => site.Point));
            foreach ((Edit edit, int target, int row) in edits)
            {
                (int index, Point point) = (target % Math.Max(sites.Count, 1), pool[row % pool.Count]);
                if (edit == Edit.Insert || sites.Count <= 1)
                {
                    sites.Add((editable.Insert(point), point));
                }
                else if (edit == Edit.Remove)
                {
                    editable.Remove(sites[index].Id);
                    sites.RemoveAt(index);
                }
                else
                {
                    editable.Move(sites[index].Id, point);
                    sites[index] = (sites[index].Id, point);
                }

                Assert.Equal(sites, editable.GetIds().Select(id => (id, editable[id])));
                CheckNeighbors(editable, sites);
            }

            Diagram snapshot = editable.Snapshot(window);
            snapshot.CheckInvariants();
            Assert.Equal(
                Describe(Voronoi.Build(sites.Select(site => site.Point), new NearestModel(), window)),
                Describe(snapshot));
        });

    [Fact]
    public void ALargeLatticeCanBeEditedAwayAndBack()
    {
        Point[] lattice = [.. Enumerable.Range(0, 900).Select(i => new Point(i % 30 / 4.0, i / 30 / 4.0))];
        var editable = new EditableDiagram(lattice);
        int[] ids = [.. editable.GetIds()];
        new Random(1).Shuffle(ids);
        Array.ForEach(ids[..800], editable.Remove);
        DiagramOracle.Check(editable.Snapshot(Square), new NearestModel(), []);
        Array.ForEach(ids[800..], editable.Remove);
        Assert.Throws<InvalidOperationException>(() => editable.Snapshot(Square));
        Assert.Equal(Enumerable.Range(900, 900), lattice.Select(editable.Insert).ToArray());
        Assert.Equal(Describe(Voronoi.Build(lattice, new NearestModel(), Square)), Describe(editable.Snapshot(Square)));
    }

    [Fact]
    public void ASnapshotOutlivesLaterEdits()
    {
        var editable = new EditableDiagram([new(1, 1), new(7, 1), new(4, 7), new(4, 3)]);
        string[] before = Describe(editable.Snapshot(Square));
        Diagram unread = editable.Snapshot(Square);
        editable.Move(3, new Point(8, 8));
        editable.Remove(0);
        editable.Insert(new Point(0, 5));
        Assert.Equal(before, Describe(unread));
        Assert.Equal(3, unread.Locate(new Point(4, 3)).Index);
    }

    [Fact]
    public void OnADecimalGridCocircularSitesMeetInOneVertex()
    {
        Point[] sites = [new(0.6, 0.1), new(0.5, 0.4), new(0.4, 0.5), new(0.1, 0.6), new(-0.2, -0.30004)];
        Diagram diagram = new EditableDiagram(sites, decimalPlaces: 2).Snapshot(Square);
        Vertex center = Assert.Single(diagram.Vertices, vertex => !vertex.IsOnOutline);
        Assert.Equal((5, new Point(0.1, 0.1)), (center.Degree, center.Position));
    }

    [Fact]
    public void BadEditsAreRefusedAndChangeNothing()
    {
        var editable = new EditableDiagram([new(1, 1), new(7, 1)]);
        editable.Remove(0);
        Assert.Contains("id 0", Assert.Throws<ArgumentException>(() => editable.Remove(0)).Message);
        Assert.Throws<ArgumentException>(() => editable.Move(1, new Point(double.NaN, 0)));
        Assert.Throws<ArgumentException>(() => editable.Insert(new Point(0, 1e31)));
        Assert.Equal(
            (1, new Point(7, 1), false, 2),
            (editable.Count, editable[1], editable.Contains(0), editable.Insert(default)));
        Assert.Throws<ArgumentException>(() => new EditableDiagram([new(1e14, 0)], 2));
        Assert.Throws<ArgumentOutOfRangeException>(() => new EditableDiagram([], 23));
        var tenths = PointSet.FromDecimals([(EDecimal.FromString("0.1"), EDecimal.One)]);
        Assert.Contains("decimal places", Assert.Throws<ArgumentException>(() => new EditableDiagram(tenths)).Message);
    }

    private static void CheckNeighbors(EditableDiagram editable, List<(int Id, Point Point)> sites)
    {
        DelaunayTriangulation fresh = Voronoi.Delaunay(sites.Select(site => site.Point));
        Assert.All(sites, (site, row) => Assert.Equal(
            fresh.NeighborGraph.AdjacentEdges(row).Select(edge => sites[edge.Source + edge.Target - row].Id),
            editable.GetNeighbors(site.Id)));
    }

    /// <summary>Every directed edge with its exact ends and its region, whatever their numbers.</summary>
    private static string[] Describe(Diagram diagram)
    {
        ExactPoint[] vertices = [.. diagram.Vertices.Select(vertex => Spot.Of(vertex).ToExact())];
        return [.. diagram.Regions.SelectMany(region => region.Boundary)
            .Select(edge => $"{edge.Left?.Region} {vertices[edge.Source.Index]} {vertices[edge.Target.Index]}")
            .Order(StringComparer.Ordinal)];
    }
}
