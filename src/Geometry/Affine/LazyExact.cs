namespace ExactVoronoi.Affine;

/// <summary>A point or line that computes and caches its later stages only when needed. Thread-safe.</summary>
internal abstract class LazyExact
{
    private StrongBox<Triple<DoubleDoubleInterval>>? extended;
    private StrongBox<Triple<Surd>>? exact;

    public ref readonly Triple<DoubleDoubleInterval> Extended => ref (extended ??= new(ComputeExtended())).Value;

    public ref readonly Triple<Surd> Exact => ref (exact ??= new(ComputeExact())).Value;

    protected static Triple<DoubleDoubleInterval> Round(Triple<Surd> value) =>
        new(DoubleDoubleInterval.From(value.X), DoubleDoubleInterval.From(value.Y), DoubleDoubleInterval.From(value.W));

    protected abstract Triple<DoubleDoubleInterval> ComputeExtended();

    protected abstract Triple<Surd> ComputeExact();
}
