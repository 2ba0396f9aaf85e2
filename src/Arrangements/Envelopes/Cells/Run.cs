namespace ExactVoronoi.Envelopes;

/// <summary>A stretch of a cell's border that lies in one face.</summary>
/// <param name="Route">The winner, or null outside the window.</param>
/// <param name="Bank">A <see cref="Crossing.Bank"/> of the same face, or <see cref="Exterior"/>.</param>
internal readonly record struct Run(Route? Route, int Bank)
{
    /// <summary>The bank of the face that surrounds the whole window.</summary>
    public const int Exterior = -1;
}
