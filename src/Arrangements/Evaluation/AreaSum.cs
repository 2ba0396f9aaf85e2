namespace ExactVoronoi.Evaluation;

/// <summary>
/// Adds up area and moment around rings, by Green's theorem. Points are offsets from a common origin.
/// </summary>
internal struct AreaSum<T>
    where T : struct, IReal<T>
{
    // The offsets, their difference and the cross product take 5 roundings of the product of the sizes. The errors are
    // those of twice the area, and that spare factor covers the roundings of their own sum.
    private static readonly double RelativeError = Math.ScaleB(8, -T.Bits);

    private T twiceArea;
    private RealPoint<T> sixMoments;

    public readonly T Area => twiceArea * 0.5;

    /// <summary>The error of the area. It is a proved bound if all edges are lines or conics.</summary>
    public double Error { get; private set; }

    public readonly bool IsAccurate => Error <= EdgeTable.Accuracy * Area.ToDouble();

    /// <summary>The centroid's offset, or none for an area that merging has left empty.</summary>
    public readonly RealPoint<T> Centroid => Area.ToDouble() > 0 ? 1.0 / (3.0 * twiceArea) * sixMoments : default;

    /// <summary>Adds a chord whose ends are off by the given distance in all, and returns its vector.</summary>
    public RealPoint<T> AddChord(RealPoint<T> from, RealPoint<T> to, double error)
    {
        RealPoint<T> chord = to - from;
        T cross = from.Cross(chord);
        twiceArea += cross;
        sixMoments += cross * (from + to);

        // In a closed ring, moving a chord's ends changes the area by no more than the area that the chord sweeps.
        double moved = error + (RelativeError * (from.Size + to.Size));
        Error += (moved * (chord.Size + moved)) + (RelativeError * Math.Abs(twiceArea.ToDouble())) + Interval.Underflow;
        return chord;
    }

    /// <summary>
    /// Adds the segment between an edge and its chord, or subtracts it if the ring runs against the edge.
    /// </summary>
    public void AddSegment(RealPoint<T> source, T area, RealPoint<T> moment, double error, bool reversed)
    {
        twiceArea += area * (reversed ? -2.0 : 2.0);
        sixMoments += (T)(reversed ? -6.0 : 6.0) * (moment + (area * source));
        Error += error + (RelativeError * Math.Abs(twiceArea.ToDouble()));
    }
}
