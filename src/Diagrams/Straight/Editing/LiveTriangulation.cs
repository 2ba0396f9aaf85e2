namespace ExactVoronoi.Straight;

/// <summary>
/// A dynamic Delaunay triangulation of distinct points, each in a numbered slot. While the points are collinear there
/// is no mesh, only their order along the line.
/// </summary>
internal sealed class LiveTriangulation
{
    private readonly Stack<int> freeSlots = [];
    private readonly Landmarks landmarks = new();
    private readonly SortedSet<int> line;
    private Point[] points;
    private Mesh? mesh;

    /// <summary>Takes over distinct points in quadtree order.</summary>
    public LiveTriangulation(Point[] points)
    {
        this.points = points;
        SlotCount = points.Length;
        mesh = QuaternaryInsertion.Triangulate(points, default);
        line = new SortedSet<int>(
            Enumerable.Range(0, mesh is null ? SlotCount : 0),
            Comparer<int>.Create((a, b) => Positions.Compare(this.points[a], this.points[b])));
        for (int slot = 0; slot < SlotCount; slot++)
        {
            landmarks.Add(slot, points[slot]);
        }
    }

    public int SlotCount { get; private set; }

    private int Count => SlotCount - freeSlots.Count;

    public Point this[int slot] => points[slot];

    /// <summary>Adds a point that is not there yet, and returns its slot.</summary>
    public int Add(Point point)
    {
        int slot = freeSlots.Count > 0 ? freeSlots.Pop() : SlotCount++;
        if (slot == points.Length)
        {
            Array.Resize(ref points, (2 * slot) + 4);
        }

        points[slot] = point;
        if (mesh is not null)
        {
            mesh.Reserve(slot);
            int start = landmarks.Near(point) ?? mesh.Site[mesh.Leaving(Mesh.Ghost) ^ 1];
            new Inserter<DelaunayTraits>(mesh, new(points)).Insert(slot, start);
        }
        else if (Count <= 2 || Orientation.Of(points[line.Min], points[line.Max], point) == 0)
        {
            line.Add(slot);
        }
        else
        {
            mesh = FanOut(slot);
        }

        landmarks.Add(slot, point);
        return slot;
    }

    public void Remove(int slot)
    {
        if (mesh is null)
        {
            line.Remove(slot);
        }
        else if (IsLastOffLine(mesh, slot, out int[] others))
        {
            line.UnionWith(others);
            mesh = null;
        }
        else
        {
            new Remover(mesh, points).Remove(slot);
        }

        landmarks.Remove(points[slot]);
        freeSlots.Push(slot);
    }

    /// <summary>The slots whose regions share an edge with this one's.</summary>
    public IEnumerable<int> Neighbors(int slot) => mesh is { } current
        ? current.Outgoing(slot).Where(outgoing => current.IsReal(outgoing) && !current.Tied[outgoing >> 1])
            .Select(outgoing => current.Site[outgoing ^ 1])
        : line.GetViewBetween(line.Min, slot).Reverse().Skip(1).Take(1)
            .Concat(line.GetViewBetween(slot, line.Max).Skip(1).Take(1));

    /// <summary>A copy of the diagram, with slots as cells, or null if the points are collinear.</summary>
    public (Subdivision Map, Point[] Points)? Copy() => mesh is null ? null : (Dual.CopyOf(mesh), points[..SlotCount]);

    private bool IsLastOffLine(Mesh current, int slot, out int[] others)
    {
        others = [.. current.Outgoing(slot).Where(current.IsReal).Select(outgoing => current.Site[outgoing ^ 1])];
        return others.Length == Count - 1
            && Positions.FindOffLine(Array.ConvertAll(others, other => points[other])) < 0;
    }

    /// <summary>Joins the first point off the line to all that are on it.</summary>
    private Mesh FanOut(int apex)
    {
        int[] along = [.. line];
        line.Clear();
        bool left = Orientation.Of(points[along[0]], points[along[1]], points[apex]) > 0;
        var fan = new Mesh(SlotCount, Count, left ? (along[0], along[1], apex) : (along[1], along[0], apex));
        var inserter = new Inserter<DelaunayTraits>(fan, new(points));
        for (int i = 2; i < along.Length; i++)
        {
            inserter.Insert(along[i], along[i - 1]);
        }

        return fan;
    }
}
