using ExactVoronoi.Tests.Flattening;
using ExactVoronoi.Tests.Straight;
using Nts = NetTopologySuite.Geometries;

namespace ExactVoronoi.Tests.Shapes;

/// <summary>Compares a diagram of shapes with the oracle, and with the diagram of its mirror image.</summary>
internal sealed class ShapeCheck(ShapeScene scene, Diagram diagram)
{
    private readonly ShapeOracle oracle = new(scene.Shapes);
    private readonly Box box = diagram.Window.Bounds;

    private double Rounding => 1e-13 * (box.Diagonal + Math.Abs(box.MinX) + Math.Abs(box.MinY));

    public void AssertAll(BuildOptions? options = null)
    {
        diagram.CheckInvariants();
        Assert.Empty(diagram.Certificate.Unresolved);
        Assert.Equal(Enumerable.Range(0, scene.Shapes.Length), diagram.Regions.Select(region => region.Sites.Single()));
        AssertSamples();
        AssertTies();
        AssertVertices();
        AssertSymmetric(scene.Mirrored().Build(options));
    }

    private static bool IsOneCurve(Curve one, Curve other) => (one, other) switch
    {
        (Parabola a, Parabola b) => a.Focus == b.Focus && IsOneCurve(a.Directrix, b.Directrix),
        (Line a, Line b) => (Fraction)a.A * b.B == (Fraction)a.B * b.A && (Fraction)a.A * b.C == (Fraction)a.C * b.A
            && (Fraction)a.B * b.C == (Fraction)a.C * b.B,
        (RootLine a, RootLine b) => ((a.A * b.B) - (a.B * b.A)).Sign == 0,
        _ => false,
    };

    /// <summary>A random point is on no edge, so the first nearest shape has it, in its polygons too.</summary>
    private void AssertSamples()
    {
        double tolerance = 1e-4 * box.Diagonal;
        FlatDiagram flat = diagram.Flatten(tolerance);
        TilingOracle.AssertTiles(
            diagram.Regions.Select(flat.PolygonsOf), diagram.Window.Area, 1e3 * Rounding * box.Diagonal);
        var random = new Random(1);
        Point[] corners = [.. scene.Shapes.SelectMany(shape => shape.Corners)];
        double reach = 0.02 * (box.Diagonal > 100 ? box.Diagonal / 20 : 3 * box.Diagonal);
        for (int i = 0; i < 24; i++)
        {
            Point corner = corners[random.Next(corners.Length)];
            (double x, double y) = (random.NextDouble(), random.NextDouble());
            Point point = i % 2 == 0
                ? new(box.MinX + (x * box.Width), box.MinY + (y * box.Height))
                : new(corner.X + (reach * (x - 0.5)), corner.Y + (reach * (y - 0.5)));
            if (diagram.TryLocate(point, out Region region))
            {
                Assert.Equal(oracle.Nearest(ExactPoint.From(point)).Rows[0], region.Index);
                Nts.MultiPolygon drawn = TilingOracle.ToNts(flat.PolygonsOf(region));
                Assert.True(
                    drawn.IsWithinDistance(new Nts.Point(point.X, point.Y), tolerance), $"{point} is not in {region}.");
            }
        }
    }

    /// <summary>At corners, the search gives the first nearest shape and its exact distance.</summary>
    private void AssertTies()
    {
        PointSet corners = scene.Shapes[^1].Polylines is [var line, ..] ? line : diagram.Sites;
        foreach (PointSet points in new[] { corners, PointSet.From(scene.WindowRings[0][0]) })
        {
            IReadOnlyList<Choice> choices = Voronoi.LocateNearestShape(scene.Shapes, points, new() { Threads = 1 });
            for (int i = 0; i < Math.Min(points.Count, 6); i++)
            {
                (int[] rows, Fraction square) = oracle.Nearest(points.ExactAt(i));
                Assert.Equal([rows[0]], choices[i].Sites);
                Assert.Equal(0, (choices[i].ExactCost - RootSum.Sqrt(square.ToERational())).Sign);
                Assert.True(!diagram.TryLocate(points.ExactAt(i), out Region region)
                    || (rows.Contains(region.Index) && region.Faces.Count > 0));
            }
        }
    }

    /// <summary>
    /// Vertices are distinct and needed, and a rational one is located in the first region around it.
    /// </summary>
    private void AssertVertices()
    {
        HashSet<ExactPoint> seen = [];
        foreach (Vertex vertex in diagram.Vertices)
        {
            if (vertex.Edges.ToArray() is [var one, var other] && !vertex.IsOnOutline)
            {
                Assert.False(IsOneCurve(one.Curve, other.Curve), $"{vertex} at {vertex.Position} is needless.");
            }

            if (vertex.TryGetExactPosition(out ExactPoint point))
            {
                int[] around = [.. vertex.Edges.Select(edge => edge.Left?.Region.Index).OfType<int>()];
                Assert.True(seen.Add(point), $"Two vertices are at {point}.");
                Assert.Equal(around.Min(), diagram.Locate(point).Index);
                Assert.True(seen.Count > 30 || !around.Except(oracle.Nearest(point).Rows).Any(), $"{point} is no tie.");
            }
        }

        foreach (IGrouping<Point, Vertex> close in diagram.Vertices.GroupBy(vertex => vertex.Position))
        {
            Assert.True(
                close.Count() == 1 || close.DistinctBy(vertex => vertex.PositionTo(200)).Count() == close.Count());
        }
    }

    /// <summary>The mirror image is cut and walked in other ways.</summary>
    private void AssertSymmetric(Diagram mirrored)
    {
        static IEnumerable<(Point, int)> Vertices(Diagram of, Func<Point, Point> move) =>
            of.Vertices.Select(vertex => (move(vertex.Position), vertex.Degree))
                .OrderBy(vertex => (vertex.Item1.X, vertex.Item1.Y, vertex.Degree));
        Assert.Equal(Vertices(diagram, point => point), Vertices(mirrored, point => new Point(point.Y, point.X)));
        foreach ((Region region, Region image) in diagram.Regions.Zip(mirrored.Regions))
        {
            Assert.Equal(region.Faces.Count, image.Faces.Count);
            Assert.Equal(region.Area, image.Area, 2e-9 * region.Area);
            Assert.True(!region.TryGetExactArea(out RootSum? exact) || exact.ToDouble() == region.Area);
        }
    }
}
