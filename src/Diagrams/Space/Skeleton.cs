namespace ExactVoronoi.Space;

/// <summary>
/// The true faces, edges and vertices of a finished <see cref="Polyhedron"/>. Vertices that coincide are joined by
/// edges of no length, and are merged along them. What is left are extreme points of a convex body, no three on a line,
/// so a face has an area exactly if three of them remain. Reused from cell to cell, and not thread-safe.
/// </summary>
internal sealed class Skeleton(Polyhedron shape)
{
    private readonly Dictionary<(int, int), bool> edges = [];
    private int[] leader = [], start = [], corners = [];
    private bool[] owned = [];

    /// <summary>Measures the cell.</summary>
    public CellMeasure Gauge => field ??= new CellMeasure(shape, this);

    /// <summary>The planes that have a face of positive area.</summary>
    public List<int> Faces { get; } = [];

    /// <summary>A vertex on a plane's face.</summary>
    public int Start(int plane) => start[plane];

    /// <summary>The one vertex that stands for all at this one's position.</summary>
    public int Representative(int vertex)
    {
        while (leader[vertex] != vertex)
        {
            vertex = leader[vertex] = leader[leader[vertex]];
        }

        return vertex;
    }

    /// <summary>Takes in the polyhedron as it now is.</summary>
    public void Update()
    {
        int slots = shape.Cloud.Slots, planes = shape.PlaneCount;
        if (slots > leader.Length || planes > start.Length)
        {
            int capacity = 2 * Math.Max(slots, planes);
            (leader, start, corners, owned) = (new int[capacity], new int[capacity], new int[capacity], new bool[capacity]);
        }

        for (int vertex = 0; vertex < slots; vertex++)
        {
            leader[vertex] = vertex;
        }

        if (shape.HasTies)
        {
            Merge();
        }

        Array.Clear(corners, 0, planes);
        for (int vertex = 0; vertex < slots; vertex++)
        {
            for (int k = 0; k < 3 && !shape.Cloud.IsVacant(vertex); k++)
            {
                int plane = shape.PlaneOf(vertex, k);
                start[plane] = vertex;
                corners[plane] += !shape.HasTies || Representative(vertex) != Representative(shape.Next(vertex, k)) ? 1 : 0;
            }
        }

        Faces.Clear();
        for (int plane = 0; plane < planes; plane++)
        {
            if (corners[plane] >= 3)
            {
                Faces.Add(plane);
            }
        }
    }

    /// <summary>The leaders around a face, counterclockwise as seen from outside.</summary>
    public int[] Ring(int plane)
    {
        int[] ring = new int[corners[plane]];
        for (int count = 0, vertex = start[plane]; count < ring.Length;)
        {
            int next = shape.Next(vertex, shape.IndexOf(vertex, plane));
            ring[count] = Representative(vertex);
            count += Representative(vertex) != Representative(next) ? 1 : 0;
            vertex = next;
        }

        return ring;
    }

    /// <summary>
    /// What the cell owns. A part is its own if all the planes there agree. Walls are the first planes, so one that
    /// only touches the cell is among those.
    /// </summary>
    public ElementCounts Count()
    {
        int faces = 0, ends = 0, vertices = 0;
        for (int plane = 0; plane < shape.PlaneCount; plane++)
        {
            owned[plane] = shape.Plane(plane).Owns;
            faces += owned[plane] & (corners[plane] >= 3) ? 1 : 0;
        }

        if (shape.HasTies)
        {
            return CountMerged(faces);
        }

        for (int vertex = 0; vertex < shape.Cloud.Slots; vertex++)
        {
            if (!shape.Cloud.IsVacant(vertex))
            {
                int agreeing = Owns(vertex, 0) + Owns(vertex, 1) + Owns(vertex, 2);
                (ends, vertices) = (ends + (agreeing * (agreeing - 1) / 2), vertices + (agreeing / 3));
            }
        }

        return new ElementCounts(faces, ends / 2, vertices);
    }

    private int Owns(int vertex, int k) => owned[shape.PlaneOf(vertex, k)] ? 1 : 0;

    private ElementCounts CountMerged(int faces)
    {
        // A vertex is entered as an edge from itself to itself.
        edges.Clear();
        for (int vertex = 0; vertex < shape.Cloud.Slots; vertex++)
        {
            for (int k = 0; k < 3 && !shape.Cloud.IsVacant(vertex); k++)
            {
                (int from, int to) = (Representative(vertex), Representative(shape.Across(vertex, k)));
                Vote((from, from), Owns(vertex, k) == 1);
                if (from < to)
                {
                    Vote((from, to), Owns(vertex, k) + Owns(vertex, (k + 1) % 3) == 2);
                }
            }
        }

        int vertices = edges.Count(entry => entry.Value && entry.Key.Item1 == entry.Key.Item2);
        return new ElementCounts(faces, edges.Count(entry => entry.Value) - vertices, vertices);

        void Vote((int, int) part, bool agrees) => edges[part] = agrees && edges.GetValueOrDefault(part, true);
    }

    private void Merge()
    {
        for (int vertex = 0; vertex < shape.Cloud.Slots; vertex++)
        {
            for (int edge = 0; edge < 3 && !shape.Cloud.IsVacant(vertex); edge++)
            {
                // The two ends share two planes, so they coincide if one is on the other's third.
                int other = shape.Across(vertex, edge);
                if (other < vertex
                    && Representative(other) != Representative(vertex)
                    && shape.IsOn(other, shape.PlaneOf(vertex, (edge + 2) % 3)))
                {
                    leader[Representative(vertex)] = Representative(other);
                }
            }
        }
    }
}
