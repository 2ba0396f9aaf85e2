namespace ExactVoronoi.Evaluation;

/// <summary>
/// A curve's function as distances to foci, less a constant. The foci at even indices are added, the others subtracted.
/// </summary>
internal readonly record struct FocalForm(RationalPoint[] Foci, RootSum Difference)
{
    /// <summary>The form of a curve other than a line.</summary>
    public static FocalForm Of(Curve curve) => curve switch
    {
        Hyperbola branch => new([branch.Left, branch.Right], branch.Difference),
        FourFocusCurve four => new([four.A, four.C, four.B, four.D], four.Difference),
        _ => throw new NotSupportedException($"A {curve.GetType().Name} has no foci."),
    };
}
