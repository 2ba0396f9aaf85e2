namespace ExactVoronoi.Curved;

/// <summary>A function's value and gradient at a chart's origin, in multiprecision.</summary>
internal readonly record struct Tangent(Dyadic Value, DyadicPoint Gradient)
{
    public static Tangent operator +(Tangent a, Tangent b) => new(a.Value + b.Value, a.Gradient + b.Gradient);

    public static Tangent operator -(Tangent a, Tangent b) => new(a.Value - b.Value, a.Gradient - b.Gradient);

    public static Tangent operator *(Dyadic factor, Tangent a) => new(factor * a.Value, factor * a.Gradient);

    public Dyadic Slope(Axis axis) => axis == Axis.X ? Gradient.X : Gradient.Y;

    /// <param name="precision">The build's precision.</param>
    /// <param name="gain">By how much factors have enlarged the errors.</param>
    public Linear Round(Precision precision, double gain = 1) => new(
        Value.ToInterval(precision.LengthError(gain)),
        Gradient.X.ToInterval(precision.DirectionError(gain)),
        Gradient.Y.ToInterval(precision.DirectionError(gain)));
}
