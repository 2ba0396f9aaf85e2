namespace ExactVoronoi.Space;

/// <summary>
/// The true faces, edges and vertices of a finished <see cref="Polyhedron"/>. Vertices that coincide are joined by
/// edges of zero length, and are merged along them. The rest are extreme points of a convex body, with no three on a
/// line, so a face has an area exactly if three of them remain. Reused from cell to cell, and not thread-safe.
/// </summary>
internal sealed class Skeleton(Polyhedron shape)
{
    private readonly Dictionary<(int, int), bool> edges = [];
    private int[] start = [], corners = [];
    private bool[] owned = [];
    private CellMeasure? measure;

    // Null if no vertices coincide.
    private DisjointSets? merged;

    /// <summary>The planes that have a face of positive area.</summary>
    public List<int> Faces { get; } = [];

    /// <summary>A vertex on a plane's face.</summary>
    public int Start(int plane) => start[plane];

    /// <inheritdoc cref="CellMeasure.Measure"/>
    public (double Volume, Point3 Centroid) Measure() => (measure ??= new CellMeasure(shape, this)).Measure();

    /// <summary>Reads the polyhedron as it now is.</summary>
    public void Update()
    {
        int slots = shape.Vertices.Slots, planes = shape.PlaneCount;
        if (planes > start.Length)
        {
            (start, corners, owned) = (new int[2 * planes], new int[2 * planes], new bool[2 * planes]);
        }

        merged = shape.HasTies ? MergeCoincident() : null;
        Array.Clear(corners, 0, planes);
        for (int vertex = 0; vertex < slots; vertex++)
        {
            for (int k = 0; k < 3 && !shape.Vertices.IsVacant(vertex); k++)
            {
                int plane = shape.PlaneOf(vertex, k);
                start[plane] = vertex;
                corners[plane] +=
                    !shape.HasTies || Representative(vertex) != Representative(shape.Next(vertex, k)) ? 1 : 0;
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

    /// <summary>The distinct vertices of a face, counterclockwise as seen from outside.</summary>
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
    /// Counts what the cell owns: the elements at which every plane <see cref="HalfSpace.Owns"/> its face. Walls are
    /// the first planes, so even a wall that only touches the cell is among an element's planes.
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

        for (int vertex = 0; vertex < shape.Vertices.Slots; vertex++)
        {
            if (!shape.Vertices.IsVacant(vertex))
            {
                int agreeing = Owns(vertex, 0) + Owns(vertex, 1) + Owns(vertex, 2);
                (ends, vertices) = (ends + (agreeing * (agreeing - 1) / 2), vertices + (agreeing / 3));
            }
        }

        return new ElementCounts(faces, ends / 2, vertices);
    }

    /// <summary>The one vertex that stands for all at this one's position.</summary>
    private int Representative(int vertex) => merged?.Find(vertex) ?? vertex;

    private int Owns(int vertex, int k) => owned[shape.PlaneOf(vertex, k)] ? 1 : 0;

    private ElementCounts CountMerged(int faces)
    {
        // A vertex is entered as an edge from itself to itself.
        edges.Clear();
        for (int vertex = 0; vertex < shape.Vertices.Slots; vertex++)
        {
            for (int k = 0; k < 3 && !shape.Vertices.IsVacant(vertex); k++)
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

    private DisjointSets MergeCoincident()
    {
        var sets = new DisjointSets(shape.Vertices.Slots);
        for (int vertex = 0; vertex < shape.Vertices.Slots; vertex++)
        {
            for (int edge = 0; edge < 3 && !shape.Vertices.IsVacant(vertex); edge++)
            {
                // The two ends share two planes, so they coincide if one is on the other's third.
                int other = shape.Across(vertex, edge);
                if (other < vertex
                    && sets.Find(other) != sets.Find(vertex)
                    && shape.IsOn(other, shape.PlaneOf(vertex, (edge + 2) % 3)))
                {
                    sets.Join(vertex, other);
                }
            }
        }

        return sets;
    }
}
