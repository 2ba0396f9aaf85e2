namespace ExactVoronoi.Space;

/// <summary>
/// A balanced k-d tree over some of a frame's sites, with a tight box at each node. The root is node 1, and the
/// children of node i are 2i and 2i + 1. Immutable and thread-safe.
/// </summary>
internal sealed class SpaceTree
{
    private const int LeafSize = 16;

    public SpaceTree(SpaceFrame frame, int[] sites)
    {
        Entries = Array.ConvertAll(sites, site => new Entry(frame.Rounded(site), site));
        FirstLeaf = 1;
        while ((long)FirstLeaf * LeafSize < sites.Length)
        {
            FirstLeaf *= 2;
        }

        Nodes = new Node[2 * FirstLeaf];
        Arrange(1, 0, sites.Length);
    }

    /// <summary>The sites, leaf by leaf.</summary>
    public Entry[] Entries { get; }

    public Node[] Nodes { get; }

    /// <summary>The index of the first leaf, which is also the number of leaves.</summary>
    public int FirstLeaf { get; }

    private void Arrange(int node, int start, int end)
    {
        Span<Entry> range = Entries.AsSpan(start..end);
        ((double minX, double minY, double minZ), (double maxX, double maxY, double maxZ)) = (range[0].At, range[0].At);
        foreach (((double x, double y, double z), _) in range)
        {
            (minX, minY, minZ) = (x < minX ? x : minX, y < minY ? y : minY, z < minZ ? z : minZ);
            (maxX, maxY, maxZ) = (x > maxX ? x : maxX, y > maxY ? y : maxY, z > maxZ ? z : maxZ);
        }

        Nodes[node] = new Node(new Point3(minX, minY, minZ), new Point3(maxX, maxY, maxZ), start, end);
        if (node < FirstLeaf)
        {
            (double width, double depth, double height) = (maxX - minX, maxY - minY, maxZ - minZ);
            int axis = width >= depth && width >= height ? 0 : depth >= height ? 1 : 2, half = range.Length / 2;
            Quickselect.Place(range, half, new Along(axis));
            Arrange(2 * node, start, start + half);
            Arrange((2 * node) + 1, start + half, end);
        }
    }

    public readonly record struct Entry(Point3 At, int Site);

    public readonly record struct Node(Point3 Low, Point3 High, int Start, int End);

    private readonly struct Along(int axis) : Quickselect.IKey<Entry>
    {
        public double Of(in Entry item) => item.At[axis];
    }
}
