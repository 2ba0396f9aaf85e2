namespace ExactVoronoi.Curved;

/// <summary>Gives affine functions the same bounds as curved ones.</summary>
internal static class LinearJets
{
    public static Jet Over(this Linear function, in CenteredBox box) =>
        new() { Value = function.At(box.X, box.Y), SlopeX = function.SlopeX, SlopeY = function.SlopeY };
}
