using ExactVoronoi.Affine;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Polygonal;

/// <summary>What is still undecided about a model's label in some cell. Immutable.</summary>
internal abstract class CandidateSet
{
    /// <summary>A measure of the work that is left, such as the number of contenders.</summary>
    public abstract int Size { get; }

    /// <summary>The label, once <see cref="Narrow"/> has found no more to cut.</summary>
    public abstract int[] Label { get; }

    /// <summary>The race in a part of the cell, and a line that crosses that part if the label varies in it.</summary>
    public abstract (CandidateSet Remaining, AffineForm? Cut) Narrow(CellBounds cell);

    /// <summary>Prepares the exact search for the label at a point in the sites' units. It is thread-safe.</summary>
    public abstract Func<RationalPoint, (int[] Label, Surd Cost)> Chooser(MetricDistances metric);
}
