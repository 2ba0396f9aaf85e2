namespace ExactVoronoi.Sweeping;

/// <summary>
/// The segments that the sweep line meets, from bottom to top: a linked list with a treap over it, so that each
/// operation takes logarithmic time. Node 0 is the head of the list and stands for "none" in the tree.
/// </summary>
internal sealed class SweepLine
{
    public const int None = -1;

    private readonly int[] nodeOf;
    private Node[] nodes = new Node[16];
    private int used = 1;
    private int free;
    private int root;
    private uint random = 1;

    public SweepLine(int segmentCount)
    {
        nodeOf = new int[segmentCount + 1];
        nodes[0].Segment = None;
    }

    public bool Contains(int segment) => NodeOf(segment) != 0;

    /// <summary>The next segment up, or <see cref="None"/>. Above <see cref="None"/> is the lowest.</summary>
    public int Above(int segment) => nodes[nodes[NodeOf(segment)].Next].Segment;

    public int Below(int segment) => nodes[nodes[NodeOf(segment)].Previous].Segment;

    /// <summary>The highest segment that passes a test which holds up to some height and fails beyond it.</summary>
    public int Highest(Func<int, bool> isLow)
    {
        int found = 0;
        for (int node = root; node != 0;)
        {
            (found, node) = isLow(nodes[node].Segment) ? (node, nodes[node].Right) : (found, nodes[node].Left);
        }

        return nodes[found].Segment;
    }

    public void InsertAbove(int below, int segment)
    {
        int node = Allocate(), previous = NodeOf(below), next = nodes[previous].Next;

        // Of two neighbors in a search tree, one has no child on the side of the other.
        bool underPrevious = previous != 0 && nodes[previous].Right == 0;
        int parent = underPrevious ? previous : next;
        random = unchecked((random * 1664525) + 1013904223);
        nodes[node] = new Node { Segment = segment, Previous = previous, Next = next, Parent = parent, Rank = random };
        nodes[previous].Next = nodes[next].Previous = NodeOf(segment) = node;
        ref int child = ref underPrevious ? ref nodes[parent].Right : ref nodes[parent].Left;
        (parent == 0 ? ref root : ref child) = node;
        while (nodes[node].Parent != 0 && nodes[nodes[node].Parent].Rank < random)
        {
            RotateUp(node);
        }
    }

    public void Remove(int segment)
    {
        int node = NodeOf(segment);
        ref Node leaving = ref nodes[node];
        while (leaving.Left != 0 && leaving.Right != 0)
        {
            RotateUp(nodes[leaving.Left].Rank > nodes[leaving.Right].Rank ? leaving.Left : leaving.Right);
        }

        Replace(node, leaving.Left + leaving.Right);
        (nodes[leaving.Previous].Next, nodes[leaving.Next].Previous) = (leaving.Next, leaving.Previous);
        (leaving.Next, free) = (free, node);
        NodeOf(segment) = 0;
    }

    public void Swap(int first, int second)
    {
        (NodeOf(first), NodeOf(second)) = (NodeOf(second), NodeOf(first));
        (nodes[NodeOf(first)].Segment, nodes[NodeOf(second)].Segment) = (first, second);
    }

    private ref int NodeOf(int segment) => ref nodeOf[segment + 1];

    private int Allocate()
    {
        if (free != 0)
        {
            int node = free;
            free = nodes[node].Next;
            return node;
        }

        if (used == nodes.Length)
        {
            Array.Resize(ref nodes, 2 * used);
        }

        return used++;
    }

    private void RotateUp(int node)
    {
        int parent = nodes[node].Parent;
        bool isLeft = nodes[parent].Left == node;
        ref int inner = ref isLeft ? ref nodes[node].Right : ref nodes[node].Left;
        Replace(parent, node);
        (isLeft ? ref nodes[parent].Left : ref nodes[parent].Right) = inner;
        nodes[inner].Parent = parent;
        (inner, nodes[parent].Parent) = (parent, node);
    }

    /// <summary>Puts a subtree in a node's place under its parent.</summary>
    private void Replace(int node, int subtree)
    {
        int parent = nodes[node].Parent;
        ref Node above = ref nodes[parent];
        (parent == 0 ? ref root : ref above.Left == node ? ref above.Left : ref above.Right) = subtree;
        nodes[subtree].Parent = parent;
    }

    private struct Node
    {
        public int Segment, Previous, Next, Parent, Left, Right;
        public uint Rank;
    }
}
