using PeterO.Numbers;

namespace ExactVoronoi.Space;

/// <summary>A cell's faces and rounded vertices, rebuilt from its faces' planes. Immutable and thread-safe.</summary>
internal sealed class Surface
{
    private readonly SpaceFrame frame;
    private readonly int site;
    private readonly List<(Image A, Image B, Image C)> vertexPlanes = [];

    public Surface(SpaceFrame frame, int site, Image[] sides)
    {
        (this.frame, this.site, Faces, Vertices) = (frame, site, [], []);
        if (sides is [])
        {
            return;
        }

        var shape = new Polyhedron(frame);
        shape.Reset(site);

        // A scattered order keeps the cuts small, even if the sites were sorted around a cell with many faces.
        foreach (Image side in sides.Where(side => !side.IsWall && side.Site != site).OrderBy(Scatter))
        {
            shape.Cut(frame.HalfSpace(site, side));
        }

        var skeleton = new Skeleton(shape);
        skeleton.Update();
        List<Point3> vertices = [];
        int[] numbers = new int[shape.Vertices.Slots];
        Face3[] faces = [.. skeleton.Faces
            .OrderBy(plane => shape.Plane(plane).Beyond)
            .Select(plane => new Face3(shape.Plane(plane).Beyond, Array.ConvertAll(skeleton.Ring(plane), Number)))];
        (Faces, Vertices) = (faces.AsReadOnly(), vertices.AsReadOnly());

        int Number(int vertex)
        {
            if (numbers[vertex] == 0)
            {
                vertexPlanes.Add((Beyond(vertex, 0), Beyond(vertex, 1), Beyond(vertex, 2)));
                vertices.Add(new Point3(Round(shape, vertex, 0), Round(shape, vertex, 1), Round(shape, vertex, 2)));
                numbers[vertex] = vertices.Count;
            }

            return numbers[vertex] - 1;
        }

        Image Beyond(int vertex, int k) => shape.Plane(shape.PlaneOf(vertex, k)).Beyond;
    }

    public IReadOnlyList<Face3> Faces { get; }

    public IReadOnlyList<Point3> Vertices { get; }

    public (ERational X, ERational Y, ERational Z) ExactVertexAt(int index)
    {
        var predicates = new ExactPredicates3(frame);
        predicates.Reset(site);
        (Image a, Image b, Image c) = vertexPlanes[index];
        var vertex =
            Planes<Dyadic>.Intersect(predicates.Exact.Plane(a), predicates.Exact.Plane(b), predicates.Exact.Plane(c));
        return (World(vertex, 0).ToERational(), World(vertex, 1).ToERational(), World(vertex, 2).ToERational());
    }

    private static uint Scatter(Image side) => (uint)side.Site * 2654435761u;

    private double Round(Polyhedron shape, int vertex, int axis)
    {
        for (int k = 0; k < 3; k++)
        {
            // On a wall at zero, no enclosure of positive width could tell how the coordinate rounds.
            if (shape.Plane(shape.PlaneOf(vertex, k)).Beyond is { IsWall: true } wall && wall[axis] != 0)
            {
                return (wall[axis] < 0 ? frame.Window.Min : frame.Window.Max)[axis];
            }
        }

        (SpaceVector<DoubleDoubleInterval> scaled, DoubleDoubleInterval weight) =
            shape.Predicates.Extended.Vertex(shape, vertex);
        (DoubleDouble value, double error) = DoubleDoubleInterval.Divide(
            scaled[axis] + (frame[axis].Extended(site) * weight), weight * frame.ExtendedScale);
        return value.RoundsSurely(error)
            ? value.High + 0.0
            : World(shape.Predicates.Exact.Vertex(shape, vertex), axis).ToDouble();
    }

    private Rational World((SpaceVector<Dyadic> Scaled, Dyadic Weight) vertex, int axis) =>
        (Rational)(vertex.Scaled[axis] + (frame[axis].Exact(site) * vertex.Weight))
        / (vertex.Weight * frame.Denominator * frame.Scale);
}
