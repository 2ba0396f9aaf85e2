namespace ExactVoronoi.Arcs;

/// <summary>A four-focus curve's function at offsets from a point nearby, with an estimate of its error.</summary>
internal abstract class LocalFunction<T>
    where T : struct, IReal<T>
{
    /// <summary>The relative error of one operation.</summary>
    public static readonly double Roundoff = Math.ScaleB(1, -T.Bits);

    /// <summary>
    /// The roundings that a value is assumed to suffer. Each of four terms takes about eight, which rarely add up to
    /// more than two. So this is an estimate and not a bound. It serves to place points on a finished edge, and must
    /// never decide topology.
    /// </summary>
    protected const int Roundings = 16;

    /// <summary>
    /// Whether offsets are given along and across a piece, so that no rotation mixes their rounding errors.
    /// </summary>
    public virtual bool IsAligned => false;

    public abstract Reading At(RealPoint<T> offset);

    /// <summary>
    /// The same function in double-doubles about an origin and along an axis, or null if that is no cheaper.
    /// </summary>
    public virtual LocalFunction<DoubleDouble>? Expand(RealPoint<T> origin, RealPoint<T> axis) => null;

    /// <inheritdoc cref="ExtendedFunction.Reading"/>
    internal readonly record struct Reading(
        T Value, double ValueError, RealPoint<T> Gradient, double GradientError, double Lipschitz)
    {
        /// <summary>The error of the gradient at a point that is itself off by a distance.</summary>
        public double GradientErrorWithin(double distance) =>
            GradientError + (double.IsFinite(Lipschitz) ? Lipschitz * distance : 4);
    }
}
