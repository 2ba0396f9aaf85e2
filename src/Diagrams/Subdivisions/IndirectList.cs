namespace ExactVoronoi.Subdivisions;

/// <summary>A list of large items that stay in the jobs' own lists, so that merging those copies nothing.</summary>
internal sealed class IndirectList<T>(List<T>[] sources)
{
    private readonly List<(int Source, int Index)> places = new(sources.Sum(source => source.Count));

    public int Count => places.Count;

    public ref T this[int index] => ref CollectionsMarshal.AsSpan(sources[places[index].Source])[places[index].Index];

    public void Add(int source, int index) => places.Add((source, index));
}
