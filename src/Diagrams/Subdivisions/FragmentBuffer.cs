namespace ExactVoronoi.Subdivisions;

/// <summary>
/// Collects the vertices and edge fragments that one job finds. A vertex has one slot for each edge that ends in it,
/// and a fragment refers to the vertex by that slot.
/// </summary>
/// <param name="crossingIds">
/// The number of crossing ids given out in the build. Ids only join fragments, and reach no output.
/// </param>
internal class FragmentBuffer<TLabel, TVertex>(StrongBox<int> crossingIds)
    where TLabel : Label
{
    private const int IdBatch = 256;

    private readonly Dictionary<long, int> labelIndex = [];
    private int nextId;
    private int lastId;

    public List<TLabel> Labels { get; } = [];

    public List<EdgeFragment> Fragments { get; } = [];

    public List<ArcEnclosure> Enclosures { get; } = [];

    public List<TVertex> Vertices { get; } = [];

    /// <summary>The first slot of each vertex. A vertex's slots are consecutive and counterclockwise.</summary>
    public List<int> FirstSlots { get; } = [];

    public int SlotCount { get; protected set; }

    /// <summary>Pairs of edge sides that bound the same face. They place holes without any geometry.</summary>
    public List<(int, int)> FaceLinks { get; } = [];

    public int NextCrossingId()
    {
        if (nextId == lastId)
        {
            lastId = Interlocked.Add(ref crossingIds.Value, IdBatch);
            nextId = lastId - IdBatch;
        }

        return nextId++;
    }

    public void LinkEdgeSides(int edgeSide, int earlier) => FaceLinks.Add((edgeSide, earlier));

    /// <summary>Starts a vertex. The caller then takes its slots, counterclockwise.</summary>
    public virtual void AddVertex(in TVertex vertex)
    {
        Vertices.Add(vertex);
        FirstSlots.Add(SlotCount);
    }

    /// <summary>The next slot of the last vertex, in the form that an <see cref="EdgeFragment"/> stores.</summary>
    public int NextSlot() => ~SlotCount++;

    /// <summary>Adds a fragment, which owns the enclosures from the given one to the last.</summary>
    public void AddFragment(int from, int to, TLabel left, TLabel? right, int wall, int firstEnclosure) =>
        Fragments.Add(new EdgeFragment(
            from, to, IndexOf(left), right is null ? -1 : IndexOf(right), wall, firstEnclosure,
            Enclosures.Count - firstEnclosure));

    protected int IndexOf(TLabel label)
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(labelIndex, label.Key, out bool known);
        if (!known)
        {
            index = Labels.Count;
            Labels.Add(label);
        }

        return index;
    }
}
