using ExactVoronoi.Algebra;

namespace ExactVoronoi.Carriers;

/// <summary>One curve's equation in the parameter of another.</summary>
/// <param name="Side">Has the sign of the curve's function, wherever the gate is positive.</param>
/// <param name="Gate">Tells the curve from the other branch of its conic. Null if there is no need.</param>
internal sealed record Restriction(Polynomial Side, Polynomial? Gate = null)
{
    public bool Admits(RealRoot root) => Gate is null || root.SignOf(Gate) > 0;
}
