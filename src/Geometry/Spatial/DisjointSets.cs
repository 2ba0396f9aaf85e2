namespace ExactVoronoi.Spatial;

/// <summary>Union-find over the numbers below a count, with path halving. Each starts in a set of its own.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parent = [.. Enumerable.Range(0, count)];

    /// <summary>The member that represents a number's set.</summary>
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
