namespace ExactVoronoi.Location.Arithmetic;

/// <summary>A value from quadrature, with an estimate of its error.</summary>
internal readonly record struct Estimate(double Value, double Error)
{
    public static Estimate operator +(Estimate a, Estimate b) => new(a.Value + b.Value, a.Error + b.Error);
}
