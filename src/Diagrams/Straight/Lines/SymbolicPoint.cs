namespace ExactVoronoi.Straight;

/// <summary>A point, given symbolically: where two lines that are not parallel cross, or a window's corner.</summary>
internal readonly record struct SymbolicPoint(LineKey First, LineKey Second)
{
    public bool IsCorner => First.From == First.To;

    /// <summary>The corner's index, if <see cref="IsCorner"/>.</summary>
    public int Corner => ~First.From;

    public static SymbolicPoint AtCorner(int corner) => new(LineKey.Wall(corner, corner), LineKey.Wall(corner, corner));

    /// <summary>Whether the definitions alone put the point on a line. False proves nothing.</summary>
    public bool IsKnownOn(LineKey line)
    {
        if (IsCorner)
        {
            return First.From == line.From || First.From == line.To;
        }

        // The three bisectors of three sites meet in one point.
        bool triple = !First.IsWall && (Has(Second, First.From) || Has(Second, First.To));
        return triple
            ? (Has(First, line.From) || Has(Second, line.From)) && (Has(First, line.To) || Has(Second, line.To))
            : (Has(First, line.From) && Has(First, line.To)) || (Has(Second, line.From) && Has(Second, line.To));
    }

    private static bool Has(LineKey line, int point) => line.From == point || line.To == point;
}
