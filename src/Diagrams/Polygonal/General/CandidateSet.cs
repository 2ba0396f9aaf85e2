namespace ExactVoronoi.Polygonal;

/// <summary>The labels that may still win in some cell, in a form that suits the model. Immutable.</summary>
internal abstract class CandidateSet
{
    /// <summary>A measure of the work that is left, such as the number of candidates.</summary>
    public abstract int Size { get; }

    /// <summary>The label, once <see cref="Narrow"/> has found no more to cut.</summary>
    public abstract int[] Label { get; }

    /// <summary>What remains in a part of the cell, and a line across that part if the label may vary in it.</summary>
    public abstract (CandidateSet Remaining, AffineForm? Cut) Narrow(CellBounds cell);

    /// <summary>Prepares the exact search for the label at a point in the sites' units. It is thread-safe.</summary>
    public abstract Func<RationalPoint, (int[] Label, Surd Cost)> Chooser(MetricDistances metric);
}
