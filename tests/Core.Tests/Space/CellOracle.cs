using System.Numerics;
using ExactVoronoi.Space;
using ExactVoronoi.Tests.Straight;
using Key = (int? Site, (int X, int Y, int Z) Shift);

namespace ExactVoronoi.Tests.Space;

/// <summary>
/// Cells by their definition, in fractions: each plane's face is a huge polygon clipped by all the other planes.
/// </summary>
internal sealed class CellOracle
{
    private readonly Vec min, max;
    private readonly Vec[] sites;
    private readonly bool[] repeats;

    public CellOracle(PointSet3 given, Window3 window)
    {
        (min, max) = (Vec.Of(window.Corners.ExactAt(0)), Vec.Of(window.Corners.ExactAt(1)));
        repeats = [.. Enumerable.Range(0, 3).Select(axis => ((int)window.Periodic >> axis & 1) == 1)];
        sites = [.. Enumerable.Range(0, given.Count).Select(i => Wrap(Vec.Of(given.ExactAt(i))))];
    }

    private Dictionary<Key, List<Vec>>[] Faces => field ??= [.. Enumerable.Range(0, sites.Length).Select(FacesOf)];

    /// <summary>The plane Normal · v = Level towards a wall or an image, with a site as the origin.</summary>
    public (Vec Normal, Fraction Level) Plane(int site, Image beyond)
    {
        Vec shift = Vec.Of(axis => beyond[axis]);
        if (beyond.IsWall)
        {
            return (shift, shift.Dot((beyond.X + beyond.Y + beyond.Z < 0 ? min : max) - sites[site]));
        }

        Vec normal = sites[beyond.Site] + Vec.Of(axis => shift[axis] * (max[axis] - min[axis])) - sites[site];
        return (normal, normal.Dot(normal) / 2);
    }

    public void Check(Diagram3 diagram)
    {
        Assert.Equal(sites.Length, diagram.Cells.Count);
        Fraction total = 0;
        foreach (Cell3 cell in diagram.Cells)
        {
            Dictionary<Key, List<Vec>> faces = Faces[cell.Site];
            Assert.Equal(faces.Count == 0, cell.IsEmpty);
            Assert.Equal(faces.Keys.Order(), cell.Faces.Select(face => (face.Neighbor, face.Shift)).Order());
            Assert.Equal(
                faces.Keys.Select(key => key.Site).OfType<int>().Where(j => j != cell.Site).Distinct().Order(),
                cell.Neighbors);
            Assert.All(cell.Neighbors, other => Assert.Contains(cell.Site, diagram.Cells[other].Neighbors));
            AssertRounds(sites[cell.Site], cell.Position);
            CheckVertices(cell, faces);
            total += CheckMeasures(cell, faces);
        }

        Assert.Equal((max.X - min.X) * (max.Y - min.Y) * (max.Z - min.Z), total);
        CheckCounts(diagram);
    }

    private static void AssertRounds(Vec exact, Point3 point) => Assert.True(
        exact.X.RoundsTo(point.X) && exact.Y.RoundsTo(point.Y) && exact.Z.RoundsTo(point.Z), $"{point}");

    private static void CheckVertices(Cell3 cell, Dictionary<Key, List<Vec>> faces)
    {
        Vec[] vertices = [.. cell.Vertices.Select((_, i) => Vec.Of(cell.ExactVertexAt(i)))];
        Assert.Equal(faces.Values.SelectMany(ring => ring).Distinct().Count(), vertices.Length);
        Assert.All(vertices, (vertex, i) => AssertRounds(vertex, cell.Vertices[i]));
        foreach (Face3 face in cell.Faces)
        {
            List<Vec> ring = faces[(face.Neighbor, face.Shift)];
            int start = Math.Max(ring.IndexOf(vertices[face.Corners[0]]), 0);
            Assert.Equal([.. ring[start..], .. ring[..start]], face.Corners.Select(corner => vertices[corner]));
        }
    }

    private static (Fraction Volume, Vec Moment) Measure(IEnumerable<List<Vec>> rings)
    {
        (Fraction volume, Vec moment) = (0, new Vec(0, 0, 0));
        foreach (List<Vec> ring in rings)
        {
            for (int i = 2; i < ring.Count; i++)
            {
                Fraction part = ring[0].Dot(ring[i - 1].Cross(ring[i])) / 6;
                (volume, moment) = (volume + part, moment + (part / 4 * (ring[0] + ring[i - 1] + ring[i])));
            }
        }

        return (volume, moment);
    }

    private static double Approx(Fraction value) => value.ToERational().ToDouble();

    private static List<Vec> Clip(List<Vec> ring, Vec normal, Fraction level)
    {
        Fraction[] excess = [.. ring.Select(point => normal.Dot(point) - level)];
        List<Vec> kept = [];
        for (int i = 0; i < ring.Count; i++)
        {
            int j = (i + 1) % ring.Count;
            if (excess[i].Sign <= 0)
            {
                kept.Add(ring[i]);
            }

            if (excess[i].Sign * excess[j].Sign < 0)
            {
                kept.Add(ring[i] + (excess[i] / (excess[i] - excess[j]) * (ring[j] - ring[i])));
            }
        }

        return kept;
    }

    /// <summary>A parallelogram in a plane, far larger than any window, counterclockwise around the normal.</summary>
    private static List<Vec> Sheet(Vec normal, Fraction level)
    {
        int up = Enumerable.Range(0, 3).MaxBy(axis => normal[axis] * normal[axis]), u = (up + 1) % 3, v = (up + 2) % 3;
        Fraction far = new(BigInteger.One << 104, 1);
        return [.. new[] { (1, 1), (-1, 1), (-1, -1), (1, -1) }.Select(corner =>
        {
            (Fraction a, Fraction b) = (far * corner.Item1, far * (corner.Item2 * normal[up].Sign));
            return Vec.Of(k => k == u ? a : k == v ? b : (level - (normal[u] * a) - (normal[v] * b)) / normal[up]);
        })];
    }

    private Fraction CheckMeasures(Cell3 cell, Dictionary<Key, List<Vec>> faces)
    {
        (Fraction volume, Vec moment) = Measure(faces.Values);
        Assert.Equal(Approx(volume), cell.Volume, 1e-9 * Approx(volume));
        Assert.Equal(faces.Count == 0, cell.Centroid is null);
        if (cell.Centroid is Point3 centroid)
        {
            double reach = Math.Sqrt(faces.Values.SelectMany(ring => ring)
                .Select(vertex => vertex - sites[cell.Site]).Max(offset => Approx(offset.Dot(offset))));
            for (int axis = 0; axis < 3; axis++)
            {
                double expected = Approx(moment[axis] / volume);
                Assert.Equal(expected, centroid[axis], (1e-9 * reach) + (1e-15 * Math.Abs(expected)));
            }
        }

        return volume;
    }

    // A face, an edge or a vertex is known by the mean of its corners, which is inside it.
    private void CheckCounts(Diagram3 diagram)
    {
        List<Vec>[] rings = [.. Faces.SelectMany(faces => faces.Values)];
        Assert.Equal(Count(rings), diagram.FaceCount);
        Assert.Equal(
            Count(rings.SelectMany(ring => ring.Select((point, i) => (List<Vec>)[point, ring[(i + 1) % ring.Count]]))),
            diagram.EdgeCount);
        Assert.Equal(Count(rings.SelectMany(ring => ring.Select(point => (List<Vec>)[point]))), diagram.VertexCount);

        int Count(IEnumerable<List<Vec>> parts) => parts
            .Select(part => Wrap((Fraction)1 / part.Count * part.Aggregate((a, b) => a + b)))
            .Where(mean => Enumerable.Range(0, 3).All(k => repeats[k] || (mean[k] != min[k] && mean[k] != max[k])))
            .Distinct()
            .Count();
    }

    private Vec Wrap(Vec point) => Vec.Of(axis =>
    {
        Fraction period = max[axis] - min[axis], turns = (point[axis] - min[axis]) / period;
        BigInteger whole = BigInteger.DivRem(turns.Top, turns.Bottom, out BigInteger rest) - (rest.Sign < 0 ? 1 : 0);
        return repeats[axis] ? point[axis] - (new Fraction(whole, 1) * period) : point[axis];
    });

    private Dictionary<Key, List<Vec>> FacesOf(int site)
    {
        if (Array.IndexOf(sites, sites[site]) < site)
        {
            return [];
        }

        (Key Key, Vec Normal, Fraction Level)[] planes = [.. Walls(), .. Bisectors(site)];
        Dictionary<Key, List<Vec>> faces = [];
        foreach ((Key key, Vec normal, Fraction level) in planes)
        {
            List<Vec> ring = Sheet(normal, level);
            for (int i = 0; i < planes.Length && ring.Count >= 3; i++)
            {
                ring = Clip(ring, planes[i].Normal, planes[i].Level);
            }

            // A bisector may lie in a wall, and the face is then the wall's.
            if (ring.Count >= 3 && !faces.Values.Any(other => other.SequenceEqual(ring)))
            {
                faces[key] = ring;
            }
        }

        return Measure(faces.Values).Volume.Sign > 0 ? faces : [];
    }

    private IEnumerable<(Key, Vec, Fraction)> Walls() =>
        from axis in Enumerable.Range(0, 3)
        where !repeats[axis]
        from side in (int[])[-1, 1]
        let shift = (axis == 0 ? side : 0, axis == 1 ? side : 0, axis == 2 ? side : 0)
        select ((Key)(null, shift), Vec.Of(k => k == axis ? side : 0), side * (side < 0 ? min : max)[axis]);

    // That the volumes add up to the box's shows that no farther image matters.
    private IEnumerable<(Key, Vec, Fraction)> Bisectors(int site) =>
        from other in Enumerable.Range(0, sites.Length)
        where Array.IndexOf(sites, sites[other]) == other
        from x in Steps(0)
        from y in Steps(1)
        from z in Steps(2)
        let image = sites[other] + Vec.Of(k => (k == 0 ? x : k == 1 ? y : z) * (max[k] - min[k]))
        where image != sites[site]
        let normal = image - sites[site]
        orderby normal.Dot(normal)
        select ((Key)(other, (x, y, z)), normal, normal.Dot(image + sites[site]) / 2);

    private int[] Steps(int axis) => repeats[axis] ? [-1, 0, 1] : [0];
}
