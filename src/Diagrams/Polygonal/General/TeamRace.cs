using ExactVoronoi.Affine;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Polygonal;

/// <summary>Races that run side by side, one for each class. The label is theirs, one after another.</summary>
internal sealed class TeamRace(Race[] races) : Race
{
    public override int Size => races.Sum(race => race.Size);

    public override int[] Label => [.. races.SelectMany(race => race.Label)];

    public override (Race Race, Form? Cut) Narrow(Arena arena)
    {
        (Race Race, Form? Cut)[] narrowed =
            Array.ConvertAll(races, race => race.Size == 0 ? (race, null) : race.Narrow(arena));
        Form? cut = narrowed.MaxBy(each => each.Race.Size).Cut;
        return (new TeamRace(Array.ConvertAll(narrowed, each => each.Race)), cut);
    }

    public override Func<RationalPoint, (int[] Label, Surd Cost)> Chooser(Gauge gauge)
    {
        Func<RationalPoint, (int[] Label, Surd Cost)>[] choosers = Array.ConvertAll(races, race => race.Chooser(gauge));
        return point => choosers.Select(choose => choose(point))
            .Aggregate((first, second) => ([.. first.Label, .. second.Label], first.Cost + second.Cost));
    }
}
