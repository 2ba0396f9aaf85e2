using ExactVoronoi.Affine;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Polygonal;

/// <summary>Races that run side by side, one for each class. The label is theirs, one after another.</summary>
internal sealed class PerClassCandidates(CandidateSet[] races) : CandidateSet
{
    public override int Size => races.Sum(race => race.Size);

    public override int[] Label => [.. races.SelectMany(race => race.Label)];

    public override (CandidateSet Race, AffineForm? Cut) Narrow(CellBounds arena)
    {
        (CandidateSet Race, AffineForm? Cut)[] narrowed =
            Array.ConvertAll(races, race => race.Size == 0 ? (race, null) : race.Narrow(arena));
        AffineForm? cut = narrowed.MaxBy(each => each.Race.Size).Cut;
        return (new PerClassCandidates(Array.ConvertAll(narrowed, each => each.Race)), cut);
    }

    public override Func<RationalPoint, (int[] Label, Surd Cost)> Chooser(MetricDistances gauge)
    {
        Func<RationalPoint, (int[] Label, Surd Cost)>[] choosers = Array.ConvertAll(races, race => race.Chooser(gauge));
        return point => choosers.Select(choose => choose(point))
            .Aggregate((first, second) => ([.. first.Label, .. second.Label], first.Cost + second.Cost));
    }
}
