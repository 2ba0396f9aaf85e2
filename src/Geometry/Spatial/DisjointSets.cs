namespace ExactVoronoi.Spatial;

/// <summary>Disjoint sets of the numbers below a bound, as a forest in one array.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parent = [.. Enumerable.Range(0, count)];

    /// <summary>The member that names a number's set.</summary>
    public int Find(int member)
    {
        while (parent[member] != member)
        {
            member = parent[member] = parent[parent[member]];
        }

        return member;
    }

    public void Join(int one, int other) => parent[Find(one)] = Find(other);
}
