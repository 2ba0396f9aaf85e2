namespace ExactVoronoi.Space;

/// <summary>
/// One cell while it is clipped from the box by half-spaces. Every vertex is the intersection of exactly three planes,
/// counterclockwise as seen from outside. Ties are broken by symbolic perturbation: a vertex on a new plane is kept, as
/// if each plane were moved outward by infinitely more than the earlier ones. Degenerate input therefore leaves
/// vertices that coincide, which <see cref="Skeleton"/> merges. Reused from cell to cell, and not thread-safe.
/// </summary>
internal sealed class Polyhedron(SpaceFrame frame)
{
    /// <summary>About what an exact predicate costs, in filtered tests of a plane against a cell.</summary>
    private const int ExactWork = 10;

    private HalfSpace[] planes = new HalfSpace[16];

    // By plane: the vertex of the current cut that has it as its first plane.
    private int[] leaving = new int[16];

    // Three for each vertex. Edge k lies in planes k and k + 1, and leads to the vertex across.
    private int[] planeOf = [], across = [];
    private int[] vacant = [], notInside = [], created = [];
    private int vacancies;

    public SpaceFrame Frame => frame;

    public ExactPredicates3 Predicates { get; } = new(frame);

    public VertexFilter Vertices { get; } = new();

    public int Site { get; private set; }

    /// <summary>The planes that have cut, whether or not they still have a face.</summary>
    public int PlaneCount { get; private set; }

    public bool IsEmpty { get; private set; }

    /// <summary>Whether a cut went through a vertex. If none did, no two vertices coincide.</summary>
    public bool HasTies { get; private set; }

    /// <summary>The effort spent on this cell, counted in steps that are the same on any machine.</summary>
    public long Work { get; set; }

    public ref readonly HalfSpace Plane(int index) => ref planes[index];

    public int PlaneOf(int vertex, int k) => planeOf[(3 * vertex) + k];

    public int Across(int vertex, int edge) => across[(3 * vertex) + edge];

    /// <summary>The next vertex counterclockwise around the face of a vertex's plane k.</summary>
    public int Next(int vertex, int k) => across[(3 * vertex) + (k == 0 ? 2 : k - 1)];

    /// <summary>Which of a vertex's planes this is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(int vertex, int plane) =>
        (PlaneOf(vertex, 1) == plane ? 1 : 0) + (PlaneOf(vertex, 2) == plane ? 2 : 0);

    /// <summary>Starts a site's cell as the box, or along a periodic axis as the slab between its own images.</summary>
    public void Reset(int site)
    {
        (Site, PlaneCount, vacancies, IsEmpty, HasTies, Work) = (site, 6, 0, false, false, 0);
        Predicates.Reset(site);
        Vertices.Clear();
        for (int side = 0; side < 6; side++)
        {
            planes[side] = frame.HalfSpace(site, Image.Across(frame[side / 2].IsPeriodic ? site : Image.Wall, side));
        }

        // The corners take all eight slots.
        Reserve(8);
        vacancies = 0;
        for (int corner = 0; corner < 8; corner++)
        {
            // Bit i says whether the corner is on the upper side of axis i. With an odd number of upper sides, the
            // planes of x, y and z are counterclockwise.
            int turn = int.IsOddInteger(int.PopCount(corner)) ? 1 : 2;
            for (int k = 0; k < 3; k++)
            {
                int axis = k * turn % 3;
                planeOf[(3 * corner) + k] = (2 * axis) + ((corner >> axis) & 1);
                across[(3 * corner) + ((k + 1) % 3)] = corner ^ (1 << axis);
            }

            Place(corner, PlaneOf(corner, 0), PlaneOf(corner, 1), PlaneOf(corner, 2));
        }
    }

    /// <summary>Keeps what is inside a half-space, and tells whether anything was cut off.</summary>
    public bool Cut(in HalfSpace plane)
    {
        Work++;
        int count = Vertices.FindNotInside(plane, notInside);
        return count > 0 && Cut(plane, count);
    }

    /// <summary>Whether a vertex lies exactly on one of the planes.</summary>
    public bool IsOn(int vertex, int plane)
    {
        ref readonly HalfSpace side = ref planes[plane];
        Point3 at = Vertices[vertex];
        double excess = (side.X * at.X) + (side.Y * at.Y) + (side.Z * at.Z) - side.Level;
        return Math.Abs(excess) <= side.Size * Vertices.ErrorOf(vertex) && Predicates.Side(this, vertex, plane) == 0;
    }

    private bool Cut(in HalfSpace plane, int notInsideCount)
    {
        if (PlaneCount == planes.Length)
        {
            Array.Resize(ref planes, 2 * PlaneCount);
            Array.Resize(ref leaving, 2 * PlaneCount);
        }

        planes[PlaneCount] = plane;

        // Move the vertices that are cut off to the front of the list. A complement is one that the filter left open.
        int lost = 0, ties = 0;
        foreach (int entry in notInside.AsSpan(0, notInsideCount))
        {
            if (entry >= 0)
            {
                notInside[lost++] = entry;
                continue;
            }

            Work += ExactWork;
            int side = Predicates.Side(this, ~entry, PlaneCount);
            notInside[lost] = ~entry;
            (lost, ties) = (lost + (side > 0 ? 1 : 0), ties + (side == 0 ? 1 : 0));
        }

        if (lost == 0)
        {
            return false;
        }

        // With no vertex strictly inside, at most a face is left, which is no cell.
        IsEmpty = lost + ties == Vertices.Slots - vacancies;
        HasTies |= ties > 0;
        if (!IsEmpty)
        {
            Replace(lost, PlaneCount++);
        }

        return true;
    }

    /// <summary>Replaces the lost vertices by a new one on each edge from them to a kept vertex.</summary>
    private void Replace(int lostCount, int cut)
    {
        // The lost vertices and their edges are connected, so at most two more edges than vertices leave them.
        Reserve(lostCount + 2);
        int[] planeOf = this.planeOf, across = this.across, created = this.created;
        VertexFilter vertices = Vertices;
        ReadOnlySpan<int> lost = notInside.AsSpan(0, lostCount);
        foreach (int vertex in lost)
        {
            vertices.Vacate(vertex);
        }

        // List the edges that lead to kept vertices, and then replace each entry by the new vertex on that edge.
        int count = 0;
        foreach (int vertex in lost)
        {
            for (int edge = 3 * vertex; edge < (3 * vertex) + 3; edge++)
            {
                created[count] = edge;
                count += vertices.IsVacant(across[edge]) ? 0 : 1;
            }
        }

        foreach (ref int entry in created.AsSpan(0, count))
        {
            int kept = across[entry], first = planeOf[entry], second = planeOf[entry + 1 - (entry % 3 / 2 * 3)];
            int vertex = entry = leaving[first] = vacant[--vacancies];
            (planeOf[3 * vertex], planeOf[(3 * vertex) + 1], planeOf[(3 * vertex) + 2]) = (first, second, cut);
            (across[3 * vertex], across[(3 * kept) + IndexOf(kept, second)]) = (kept, vertex);
            Place(vertex, first, second, cut);
        }

        // Link the new vertices into the ring of the new face.
        foreach (int vertex in created.AsSpan(0, count))
        {
            int next = leaving[planeOf[(3 * vertex) + 1]];
            (across[(3 * vertex) + 1], across[(3 * next) + 2]) = (next, vertex);
        }

        foreach (int vertex in lost)
        {
            vacant[vacancies++] = vertex;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(int vertex, int a, int b, int c)
    {
        if (!Vertices.TryPut(vertex, planes[a], planes[b], planes[c]))
        {
            Work += ExactWork;
            Vertices.Put(vertex, Predicates.Locate(this, vertex));
        }
    }

    private void Reserve(int count)
    {
        while (vacancies < count)
        {
            Vertices.Grow();
            if (Vertices.Slots > vacant.Length)
            {
                int capacity = Math.Max(2 * Vertices.Slots, 32);
                Array.Resize(ref planeOf, 3 * capacity);
                Array.Resize(ref across, 3 * capacity);
                Array.Resize(ref vacant, capacity);
                Array.Resize(ref notInside, capacity);
                Array.Resize(ref created, capacity + 1);
            }

            for (int slot = Vertices.Slots - 1; slot >= Vertices.Slots - 4; slot--)
            {
                vacant[vacancies++] = slot;
            }
        }
    }
}
