namespace ExactVoronoi.Space;

/// <summary>
/// One cell's planes and vertices, relative to its site, in double-doubles or exactly. Each is computed when it is
/// first needed, and cached. Not thread-safe.
/// </summary>
/// <param name="offset">Along an axis, from a site to a shifted site or to a wall.</param>
internal sealed class Planes<T>(Func<int, int, int, int, T> offset)
    where T : IEnclosure<T>
{
    private static readonly T Half = T.From(0.5);

    private (int Cell, Image Beyond, SpaceVector<T> Normal, T Level)[] planes = [];
    private (int Cell, (int, int, int) Planes, SpaceVector<T> Scaled, T Weight)[] vertices = [];
    private int site, cell;

    /// <summary>The intersection of three planes, as Scaled / Weight, by Cramer's rule.</summary>
    public static (SpaceVector<T> Scaled, T Weight) Intersect(
        in (SpaceVector<T> Normal, T Level) a,
        in (SpaceVector<T> Normal, T Level) b,
        in (SpaceVector<T> Normal, T Level) c)
    {
        SpaceVector<T> across = b.Normal.Cross(c.Normal);
        return (
            (a.Level * across) + (b.Level * c.Normal.Cross(a.Normal)) + (c.Level * a.Normal.Cross(b.Normal)),
            a.Normal.Dot(across));
    }

    /// <summary>Turns to the cell of another site, which invalidates the cache.</summary>
    public void Reset(int owner) => (site, cell) = (owner, cell + 1);

    /// <summary>The plane Normal . v = Level.</summary>
    public (SpaceVector<T> Normal, T Level) Plane(Image image)
    {
        if (image.IsWall)
        {
            int axis = image.X != 0 ? 0 : image.Y != 0 ? 1 : 2;
            SpaceVector<T> outward = new(T.From(image.X), T.From(image.Y), T.From(image.Z));
            return (outward, outward[axis] * offset(axis, site, Image.Wall, image[axis]));
        }

        SpaceVector<T> normal = new(
            offset(0, site, image.Site, image.X),
            offset(1, site, image.Site, image.Y),
            offset(2, site, image.Site, image.Z));
        return (normal, Half * normal.Dot(normal));
    }

    /// <summary>A vertex as Scaled / Weight. Its planes' order makes the weight positive.</summary>
    public (SpaceVector<T> Scaled, T Weight) Vertex(Polyhedron shape, int vertex)
    {
        (int A, int B, int C) key = (shape.PlaneOf(vertex, 0), shape.PlaneOf(vertex, 1), shape.PlaneOf(vertex, 2));
        ref var slot = ref Slot(ref vertices, vertex);
        if (slot.Cell != cell || slot.Planes != key)
        {
            (slot.Cell, slot.Planes) = (cell, key);
            (slot.Scaled, slot.Weight) = Intersect(Plane(shape, key.A), Plane(shape, key.B), Plane(shape, key.C));
        }

        return (slot.Scaled, slot.Weight);
    }

    /// <summary>Positive if a vertex is beyond a plane, and zero if it is on it.</summary>
    public bool TrySide(Polyhedron shape, int vertex, int plane, out int side)
    {
        ((SpaceVector<T> scaled, T weight), (SpaceVector<T> normal, T level)) =
            (Vertex(shape, vertex), Plane(shape, plane));
        return (normal.Dot(scaled) - (level * weight)).TrySign(out side);
    }

    private static ref TSlot Slot<TSlot>(ref TSlot[] slots, int index)
    {
        if (index >= slots.Length)
        {
            Array.Resize(ref slots, (2 * index) + 8);
        }

        return ref slots[index];
    }

    private (SpaceVector<T> Normal, T Level) Plane(Polyhedron shape, int plane)
    {
        ref var slot = ref Slot(ref planes, plane);
        Image image = shape.Plane(plane).Beyond;
        if (slot.Cell != cell || slot.Beyond != image)
        {
            (slot.Cell, slot.Beyond) = (cell, image);
            (slot.Normal, slot.Level) = Plane(image);
        }

        return (slot.Normal, slot.Level);
    }
}
