using System.Runtime.CompilerServices;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Affine;

/// <summary>
/// A point or line that works out its precise values when a decision needs them, and keeps them. Thread-safe.
/// </summary>
internal abstract class Staged
{
    private StrongBox<Triple<FineNumber>>? fine;
    private StrongBox<Triple<Surd>>? exact;

    public ref readonly Triple<FineNumber> Fine => ref (fine ??= new(ComputeFine())).Value;

    public ref readonly Triple<Surd> Exact => ref (exact ??= new(ComputeExact())).Value;

    protected static Triple<FineNumber> Round(Triple<Surd> value) =>
        new(FineNumber.From(value.X), FineNumber.From(value.Y), FineNumber.From(value.W));

    protected abstract Triple<FineNumber> ComputeFine();

    protected abstract Triple<Surd> ComputeExact();
}
