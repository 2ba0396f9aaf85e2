namespace ExactVoronoi.Carriers;

/// <summary>An intersection of two carriers, and their relative position there.</summary>
/// <param name="Point">The point.</param>
/// <param name="First">One carrier.</param>
/// <param name="Second">The other.</param>
/// <param name="Before">The sign of the second's function on the first, just before the point.</param>
/// <param name="After">The same just after it.</param>
/// <param name="Alignment">
/// 0 if they cross at an angle. If they are tangent, 1 for the same direction and -1 for opposite ones.
/// </param>
internal sealed record Contact(
    AlgebraicPoint Point, Carrier First, Carrier Second, int Before, int After, int Alignment)
{
    /// <summary>The sign of the other carrier's function on this one, just after the point or just before it.</summary>
    public int SideOf(Carrier carrier, bool forward) => carrier == First ? (forward ? After : Before)
        : Alignment < 0 ? (forward ? Before : After)
        : -(forward ? After : Before);
}
