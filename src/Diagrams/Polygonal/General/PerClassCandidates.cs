namespace ExactVoronoi.Polygonal;

/// <summary>An independent set of candidates for each class. The label joins their labels in order.</summary>
internal sealed class PerClassCandidates(CandidateSet[] classes) : CandidateSet
{
    public override int Size => classes.Sum(set => set.Size);

    public override int[] Label => [.. classes.SelectMany(set => set.Label)];

    public override (CandidateSet Remaining, AffineForm? Cut) Narrow(CellBounds cell)
    {
        (CandidateSet Remaining, AffineForm? Cut)[] narrowed =
            Array.ConvertAll(classes, set => set.Size == 0 ? (set, null) : set.Narrow(cell));
        AffineForm? cut = narrowed.MaxBy(each => each.Remaining.Size).Cut;
        return (new PerClassCandidates(Array.ConvertAll(narrowed, each => each.Remaining)), cut);
    }

    public override Func<RationalPoint, (int[] Label, Surd Cost)> Chooser(MetricDistances metric)
    {
        var choosers = Array.ConvertAll(classes, set => set.Chooser(metric));
        return point => choosers.Select(choose => choose(point))
            .Aggregate((first, second) => ([.. first.Label, .. second.Label], first.Cost + second.Cost));
    }
}
