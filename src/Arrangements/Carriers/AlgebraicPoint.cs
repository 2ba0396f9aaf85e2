namespace ExactVoronoi.Carriers;

/// <summary>An exact point of an arrangement, with an enclosure in doubles. Thread-safe.</summary>
internal abstract class AlgebraicPoint(Interval x, Interval y)
{
    public Interval X => x;

    public Interval Y => y;

    /// <summary>A bound of |x| + |y|.</summary>
    public Dyadic Magnitude => (x.Magnitude + y.Magnitude) * Interval.Up is < double.MaxValue and var approx
        ? approx
        : Enclose(Real.FirstBits).Magnitude;

    /// <summary>A rank that is higher for the kinds of point that are cheaper to test and to output.</summary>
    public virtual int Simplicity => 0;

    /// <summary>An enclosure that shrinks to the point as the bits rise. They must be a power of two.</summary>
    public abstract BallPoint Enclose(int bits);

    public abstract bool LiesOn(Carrier carrier);

    public abstract VertexDefinition Define();

    /// <summary>Whether the enclosure in doubles shows that the point is not in a box.</summary>
    public bool IsSurelyOutside(in Box box) =>
        x.High < box.MinX || x.Low > box.MaxX || y.High < box.MinY || y.Low > box.MaxY;
}
