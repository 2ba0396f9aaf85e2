using ExactVoronoi.Evaluation;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Arcs;

/// <summary>A four-focus curve's function at offsets from a point nearby, with an estimate of its error.</summary>
internal abstract class LocalFunction<T>
    where T : struct, IReal<T>
{
    /// <summary>The relative error of one operation.</summary>
    public static readonly double Roundoff = Math.ScaleB(1, -T.Bits);

    /// <summary>
    /// Each of four terms takes about eight roundings, which rarely add up to more than two. So this is an estimate,
    /// not a bound: fit for placing points on a finished edge, never for deciding topology.
    /// </summary>
    protected const int Roundings = 16;

    /// <summary>Whether offsets are along a leg and across it, so that no rotation mixes their roundings.</summary>
    public virtual bool IsAligned => false;

    public abstract Reading At(RealPoint<T> offset);

    /// <summary>The same function about a point and along an axis, if that is cheaper to evaluate.</summary>
    public virtual LocalFunction<DoubleDouble>? Expand(RealPoint<T> origin, RealPoint<T> axis) => null;

    /// <inheritdoc cref="ExtendedFunction.Reading"/>
    internal readonly record struct Reading(
        T Value, double Noise, RealPoint<T> Gradient, double GradientNoise, double Bend)
    {
        /// <summary>The error of the gradient at a point that is itself off by a distance.</summary>
        public double GradientError(double distance) => GradientNoise + (double.IsFinite(Bend) ? Bend * distance : 4);
    }
}
