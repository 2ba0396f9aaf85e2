using ExactVoronoi.Numerics;

namespace ExactVoronoi.Evaluation;

/// <summary>
/// A step of Newton's method in <see cref="Dyadic"/>, with the test of <see cref="ExtendedRefiner"/>.
/// </summary>
/// <param name="Move">What to add to the point.</param>
/// <param name="Radius">If the step contracts, one zero is this near the old point.</param>
/// <param name="Error">If the step contracts, the zero is this near the new point.</param>
/// <param name="Contracts">Whether the test holds, with so much room that further steps stay with this zero.</param>
/// <param name="IsNoise">Whether rounding dominates the step, so that only more bits can help.</param>
internal readonly record struct NewtonStep(DyadicPoint Move, Dyadic Radius, Dyadic Error, bool Contracts, bool IsNoise)
{
    private const int BoundBits = MultiprecisionFunction.BoundBits;

    public static NewtonStep From(MultiprecisionFunction.Reading f, MultiprecisionFunction.Reading g, int bits)
    {
        Dyadic determinant = f.Gradient.Cross(g.Gradient);
        if (determinant.Sign == 0)
        {
            return new NewtonStep(default, default, default, Contracts: false, IsNoise: true);
        }

        DyadicPoint move = ((f.Value * g.Gradient) - (g.Value * f.Gradient)).Perpendicular.Divide(determinant, bits);
        Dyadic gainF = Dyadic.Divide(MultiprecisionFunction.Size(g.Gradient), determinant.Abs(), BoundBits);
        Dyadic gainG = Dyadic.Divide(MultiprecisionFunction.Size(f.Gradient), determinant.Abs(), BoundBits);
        Dyadic noise = (gainF * f.Noise) + (gainG * g.Noise);
        Dyadic residual = (gainF * f.Value.Abs()) + (gainG * g.Value.Abs());
        Dyadic radius = (residual + noise).Round(BoundBits).Shift(1);
        Dyadic contraction = ((gainF * f.Drift(radius)) + (gainG * g.Drift(radius))).Round(BoundBits);
        Dyadic error = ((contraction * radius) + noise + radius.Shift(-bits)).Round(BoundBits).Shift(1);

        // Where the curves cross flatly, noise alone throws the point so far that the test cannot hold.
        bool scatters = ((((gainF * f.Bend) + (gainG * g.Bend)) * noise) - (1.0 / 65536)).Sign > 0;
        bool isNoise = scatters || (residual - noise.Shift(4)).Sign <= 0;
        return new NewtonStep(move, radius, error, (contraction - (1.0 / 256)).Sign < 0, isNoise);
    }
}
