using ExactVoronoi.Tests.Tours;
using FsCheck;
using FsCheck.Fluent;

namespace ExactVoronoi.Tests.Theorems;

/// <summary>Tries a theorem on seeded diagrams, and counts the cases in which its premise held.</summary>
internal static class Trial
{
    private static readonly Layout[] Kinds =
    [
        Layout.Random, Layout.Random, Layout.Integers, Layout.SquareLattice, Layout.ExactCircle, Layout.ExactLine,
        Layout.Twins,
    ];

    /// <summary>Closed tours in a window that reaches well beyond the sites.</summary>
    public static Gen<Scenario> Scenarios(int stops, bool classes, int mostSites) =>
        from kind in Gen.Elements(Kinds)
        from count in Gen.Choose(stops + 1, mostSites)
        from seed in Gen.Choose(0, int.MaxValue)
        select new Scenario(
            Layouts.Sites(kind, count, new Random(seed)),
            stops,
            classes ? string.Concat(Enumerable.Range(0, count).Select(site => (char)('a' + (site % stops)))) : null,
            FixedOrder: false,
            Open: false,
            [[[new(-10, -10), new(20, -10), new(20, 20), new(-10, 20)]]]);

    /// <param name="scenarios">The inputs.</param>
    /// <param name="seed">Picks the inputs.</param>
    /// <param name="cases">For each case of the premise in a scenario: its kind, and whether the claim holds.</param>
    /// <param name="quotas">The fewest cases of each kind that must occur.</param>
    public static void Run(
        Gen<Scenario> scenarios,
        ulong seed,
        Func<Scenario, IEnumerable<(string Kind, bool Holds)>> cases,
        params (string Kind, int Least)[] quotas) =>
        Run(
            Input.From(scenarios.Select(scenario => new OfOneModel(scenario))),
            seed,
            kept => cases(kept.Scenario),
            quotas);

    /// <summary>The same for inputs of any kind.</summary>
    public static void Run<T>(
        Input<T> scenarios,
        ulong seed,
        Func<T, IEnumerable<(string Kind, bool Holds)>> cases,
        params (string Kind, int Least)[] quotas)
    {
        List<string> seen = [];
        void Test(T scenario)
        {
            (string Kind, bool Holds)[] found = [.. cases(scenario)];
            seen.AddRange(found.Select(instance => instance.Kind));
            Assert.DoesNotContain(found, instance => !instance.Holds);
        }

        scenarios.Check(Test, count: 50, seed, 101);

        foreach ((string kind, int least) in quotas)
        {
            int count = seen.Count(kind.Equals);
            TestContext.Current.TestOutputHelper?.WriteLine($"{kind}: {count} cases");
            Assert.True(count >= least, $"The premise held in {count} cases of the kind '{kind}', not in {least}.");
        }
    }

    /// <summary>A theorem speaks of one model, which must not change while its sites and window shrink.</summary>
    internal sealed record OfOneModel(Scenario Scenario) : IShrinkable
    {
        public IEnumerable<object> Simpler() =>
            from simpler in Shrinker.Candidates(Scenario)
            where simpler.Stops == Scenario.Stops && (simpler.Classes is null) == (Scenario.Classes is null)
            select new OfOneModel(simpler);
    }
}
