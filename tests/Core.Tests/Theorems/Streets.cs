using ExactVoronoi.Tests.Arranging;
using ExactVoronoi.Tests.Numbers;
using FsCheck.Fluent;

namespace ExactVoronoi.Tests.Theorems;

/// <summary>A seeded A-metric, with its directions and distances worked out apart from the library.</summary>
internal sealed class Streets
{
    private static readonly (int X, int Y)[] Vectors = [(1, 0), (0, 1), (1, 1), (-1, 1), (2, 1), (-1, 2), (3, 4)];

    public Streets(int seed)
    {
        (Seed, Random) = (seed, new Random(seed));
        int[] steps = Random.Next(6) switch
        {
            0 => [0, 6],
            1 => [0, 3, 6, 9],
            2 => [0, 4, 8],
            3 => Some([.. Enumerable.Range(0, 12)]),
            _ => [],
        };
        if (steps is not [])
        {
            Metric = Metric.FromAngles(steps.Select(step => 15.0 * step));
            Directions = [.. steps.Select(Turned)];
        }
        else if (Random.Next(3) > 0)
        {
            (int X, int Y)[] vectors = Some([.. Vectors]);
            Metric = Metric.FromDirections(vectors);
            Directions = [.. vectors.Select(vector => new Dot(vector.X, vector.Y)).Select(way => 1 / way.Length * way)];
        }
        else
        {
            // Only the metric knows by which rational points it replaced these.
            Metric = Metric.FromAngles(Some([.. Enumerable.Range(0, 180)]).Select(angle => angle + 0.3));
            Directions = [.. Metric.Corners.Take(Metric.Angles.Count).Select(Dot.Of)];
        }
    }

    public int Seed { get; }

    public Random Random { get; }

    public Metric Metric { get; }

    /// <summary>The unit vectors of A.</summary>
    public Dot[] Directions { get; }

    /// <summary>Tries a theorem on seeded metrics.</summary>
    public static void Try(
        ulong seed, Func<Streets, IEnumerable<(string Kind, bool Holds)>> cases, params (string, int)[] quotas) =>
        Trial.Run(Arb.From(Gen.Choose(0, int.MaxValue).Select(drawn => new Streets(drawn))), seed, cases, quotas);

    public static bool AreEqual(Fixed a, Fixed b) => Dot.SignOf(a - b) == 0;

    /// <summary>A point of a small lattice, where coincidences are common, or any point near it.</summary>
    public ExactPoint NextPoint() => Random.Next(4) > 0
        ? Sketches.At(2 * Random.Next(1, 5), 2 * Random.Next(1, 5))
        : Sketches.At(10 * Random.NextDouble(), 10 * Random.NextDouble());

    /// <summary>The shortest way that follows two of the directions, of all pairs of them.</summary>
    public Fixed Distance(Dot from, Dot to) => Directions
        .SelectMany((first, i) => Directions.Take(i).Select(second =>
            (Size((to - from).Cross(second)) + Size((to - from).Cross(first))) / Size(first.Cross(second))))
        .MinBy(length => length.Scaled);

    public bool IsOriented(Dot way) => Directions.Any(direction => Dot.SignOf(direction.Cross(way)) == 0);

    public override string ToString() => $"{Metric}, seed {Seed}";

    private static Fixed Size(Fixed value) => value.Sign < 0 ? -value : value;

    /// <summary>A power of cos 15° + i sin 15°.</summary>
    private static Dot Turned(int steps)
    {
        (Fixed two, Fixed six) = (((Fixed)0.125).Sqrt(), ((Fixed)0.375).Sqrt());
        return Enumerable.Range(0, steps).Aggregate(
            new Dot(1, 0), (way, _) => ((six + two) * way) + ((six - two) * new Dot(-way.Y, way.X)));
    }

    private T[] Some<T>(T[] all)
    {
        Random.Shuffle(all);
        return all[..Random.Next(2, 5)];
    }
}
