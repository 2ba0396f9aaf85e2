namespace ExactVoronoi.Windows;

/// <summary>A ring's place in the input, counted from 0. Ring 0 of a polygon is its shell.</summary>
internal readonly record struct RingName(int Polygon, int Ring)
{
    public bool IsHole => Ring > 0;

    /// <summary>For messages, which count from 1 as a reader of a file does.</summary>
    public override string ToString() => FormattableString.Invariant($"polygon {Polygon + 1}, ring {Ring + 1}");
}
