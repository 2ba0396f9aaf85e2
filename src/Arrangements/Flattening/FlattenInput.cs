namespace ExactVoronoi.Flattening;

/// <summary>All that flattening knows of a diagram. The functions are thread-safe.</summary>
/// <param name="Dcel">The topology.</param>
/// <param name="Bounds">The box around the window.</param>
/// <param name="Position">A vertex in doubles.</param>
/// <param name="CurveOf">An edge's arc, or null if the edge is straight.</param>
internal sealed record FlattenInput(Dcel Dcel, Box Bounds, Func<int, Point> Position, Func<int, Arc?> CurveOf)
{
    /// <summary>The spacing of doubles at the window's largest coordinate, whose multiples are doubles.</summary>
    public double Ulp { get; } = Math.ScaleB(
        1, Math.ILogB(Math.Max(Math.Max(-Bounds.MinX, Bounds.MaxX), Math.Max(-Bounds.MinY, Bounds.MaxY))) - 52);

    /// <summary>
    /// Points of arcs are off by an ulp or two, so features this close may come out in the wrong order. They are
    /// drawn at the same points if that is needed to make a region valid.
    /// </summary>
    public double Reach => 4 * Ulp;
}
