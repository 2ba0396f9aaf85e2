using ExactVoronoi.Subdivisions;

namespace ExactVoronoi.Curved;

/// <summary>Gives affine functions the same bounds as curved ones.</summary>
internal static class LinearJets
{
    public static Jet Over(this Linear function, in CenteredBox patch) =>
        new() { Value = function.At(patch.X, patch.Y), SlopeX = function.SlopeX, SlopeY = function.SlopeY };
}
