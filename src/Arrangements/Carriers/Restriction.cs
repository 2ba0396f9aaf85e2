namespace ExactVoronoi.Carriers;

/// <summary>One curve's equation in the parameter of another.</summary>
/// <param name="Side">Has the sign of the curve's function, wherever the branch condition is positive.</param>
/// <param name="Branch">
/// Positive on the curve and negative on the other branch of its conic. Null if that needs no test.
/// </param>
internal sealed record Restriction(Polynomial Side, Polynomial? Branch = null)
{
    public bool Admits(RealRoot root) => Branch is null || root.SignOf(Branch) > 0;
}
