using System.Buffers;

namespace ExactVoronoi.Shapes;

/// <summary>
/// A box that is halved until few features and walls are left in it. Its candidates are the features that touch it or
/// win on its border, so they are selected once the crossings of its border are known.
/// </summary>
internal sealed class FeatureTile(Box box) : Tile<Feature>(box)
{
    private const int MostItems = 48;
    private const int MostHalvingsAroundPoint = 48;

    private int items;
    private SplitBudget budget;
    private Axis preferred;
    private int choice;

    public override int Weight => items + 1;

    /// <summary>In the order of their keys. A tile that is cut hands them down.</summary>
    public Feature[] Candidates { get; private set; } = [];

    /// <summary>Whether no edge of the result can be inside: the box is outside the window, or in one region.</summary>
    public bool HasNoEdges { get; private set; }

    public static FeatureTile Root(Cell<Feature> cell, Feature[] features, WallSet walls)
    {
        var root = new FeatureTile(cell.Box);
        root.Enter(cell, features, walls);
        root.budget = SplitBudget.For(root.items);
        return root;
    }

    /// <summary>Selects the halves' candidates and budgets, once the cut has been made.</summary>
    public void HandDown(Cell<Feature> whole, Cell<Feature> lowCell, Cell<Feature> highCell, WallSet walls)
    {
        (var low, var high) = ((FeatureTile)Low!, (FeatureTile)High!);
        low.Enter(lowCell, Candidates, whole.Walls.Length > 0 ? walls : null);
        high.Enter(highCell, Candidates, whole.Walls.Length > 0 ? walls : null);
        (low.budget, high.budget) = budget.Share(low.items, high.items);
        (low.budget, high.budget) = (low.Limited(lowCell), high.Limited(highCell));
        Candidates = [];
    }

    public override void Recut()
    {
        for (; choice < 2 * Axes.CutChoices; choice++)
        {
            Axis axis = choice < Axes.CutChoices ? preferred : preferred.Other();
            double position = Axes.CutPosition(Box.Min(axis), Box.Max(axis), choice % Axes.CutChoices);
            if (position > Box.Min(axis) && position < Box.Max(axis) && Math.Abs(position) > 1e-100)
            {
                (Box low, Box high) = Box.Halves(axis, position);
                SetHalves(axis, position, new FeatureTile(low), new FeatureTile(high));
                choice++;
                return;
            }
        }

        SetLeaf(Candidates);
    }

    protected override void Expand()
    {
        if (HasNoEdges || items <= MostItems || budget.Halvings <= 0)
        {
            SetLeaf(Candidates);
        }
        else
        {
            Recut();
        }
    }

    /// <summary>Edges that all come in from the border may meet in one point, which no cut will ever divide.</summary>
    private SplitBudget Limited(Cell<Feature> cell) =>
        8L * cell.Crossings.Length > 7L * items ? budget.AtMost(MostHalvingsAroundPoint) : budget;

    /// <param name="cell">The tile's cell.</param>
    /// <param name="features">The candidates of a box around it.</param>
    /// <param name="walls">Null if that box is inside the window.</param>
    private void Enter(Cell<Feature> cell, Feature[] features, WallSet? walls)
    {
        Candidates = Select(cell, features);
        items = Candidates.Length + cell.Walls.Length;
        int owner = Candidates[0].Owner;
        HasNoEdges = cell.Walls.Length == 0
            && (Array.TrueForAll(Candidates, feature => feature.Owner == owner) || walls?.Holds(Box.Center) == false);

        // If most edges run one way, a cut along them separates them, and one across them only doubles the work.
        int onHorizontalSides = 0;
        foreach (BoundaryCrossing<Feature> crossing in cell.Crossings)
        {
            onHorizontalSides += cell.Corners[crossing.Side].Side.Axis == Axis.Y ? 1 : 0;
        }

        int excess = (2 * onHorizontalSides) - cell.Crossings.Length;
        preferred = 2 * Math.Abs(excess) > items ? excess > 0 ? Axis.X : Axis.Y : Box.Longer();
    }

    /// <summary>The features that touch the box or win on its border, by a merge of two lists sorted by key.</summary>
    private Feature[] Select(Cell<Feature> cell, Feature[] features)
    {
        int crossings = cell.Crossings.Length;
        Span<long> onBorder = crossings < 256 ? stackalloc long[crossings + 2] : new long[crossings + 2];
        for (int i = 0; i < crossings; i++)
        {
            onBorder[i] = cell.Crossings[i].To!.Key;
        }

        (onBorder[^2], onBorder[^1]) = (cell.FirstInterval.Winner!.Key, long.MaxValue);
        onBorder.Sort();
        int[] kept = ArrayPool<int>.Shared.Rent(features.Length);
        (int count, int next, Box box) = (0, 0, Box);
        for (int i = 0; i < features.Length; i++)
        {
            Feature feature = features[i];
            while (onBorder[next] < feature.Key)
            {
                next++;
            }

            if (onBorder[next] == feature.Key || feature.MayTouch(box))
            {
                kept[count++] = i;
            }
        }

        var selected = new Feature[count];
        Span<Feature> slots = selected;
        for (int i = 0; i < count; i++)
        {
            slots[i] = features[kept[i]];
        }

        ArrayPool<int>.Shared.Return(kept);
        return selected;
    }
}
