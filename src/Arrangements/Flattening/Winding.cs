namespace ExactVoronoi.Flattening;

/// <summary>How often the boundary of each owner winds around a cell. Immutable; the default is all zeros.</summary>
internal readonly struct Winding((int Owner, int Turns)[]? entries)
{
    public const int Nobody = -1;

    private (int Owner, int Turns)[] Entries => entries ?? [];

    /// <summary>
    /// The owner that winds most, or the first of several. Shared edges cancel in the sum of all turns, which is
    /// therefore the window's winding number. Outside the window, the cell is nobody's.
    /// </summary>
    public int Winner => Entries is [(int only, > 0)] ? only
        : Entries.Sum(entry => entry.Turns) > 0 ? Entries.MinBy(entry => (-entry.Turns, entry.Owner)).Owner
        : Nobody;

    public int Of(int owner)
    {
        foreach ((int candidate, int turns) in Entries)
        {
            if (candidate == owner)
            {
                return turns;
            }
        }

        return 0;
    }

    public Winding Add(int owner, int turns)
    {
        int sum = Of(owner) + turns;
        (int, int)[] others = Array.FindAll(Entries, entry => entry.Owner != owner);
        return new Winding(sum == 0 ? others : [.. others, (owner, sum)]);
    }
}
