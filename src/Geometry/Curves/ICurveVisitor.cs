namespace ExactVoronoi;

/// <summary>
/// Has one method for each class of <see cref="Curve"/>. A new class needs a method here, and then nothing compiles
/// until it has traits.
/// </summary>
internal interface ICurveVisitor<out TResult>
{
    TResult Visit(Line line);

    TResult Visit(RootLine line);

    TResult Visit(Hyperbola branch);

    TResult Visit(Parabola parabola);

    TResult Visit(FourFocusCurve curve);
}
