using FsCheck;
using FsCheck.Fluent;

namespace ExactVoronoi.Tests;

/// <summary>
/// Gives FsCheck inputs that shrink by the <see cref="Shrinker"/>. A failure prints as a <see cref="Literal"/>.
/// </summary>
internal static class Input
{
    /// <summary>A generator is a function of a random source, so that the soak can use it without FsCheck.</summary>
    public static Input<T> Of<T>(Func<Random, T> draw) =>
        From(Gen.Choose(0, int.MaxValue).Select(seed => draw(new Random(seed))));

    public static Input<T> From<T>(Gen<T> generator) =>
        new(generator, input => input is not IShrinkable { IsValid: false });

    /// <summary>One input, which is shrunk if it fails.</summary>
    public static Input<T> Given<T>(T input) => From(Gen.Constant(input));
}

/// <summary>A generator, and the premise that its inputs keep while they shrink.</summary>
internal sealed class Input<T>(Gen<T> generator, Func<T, bool> premise)
{
    /// <summary>Adds a premise. It drops no generated input: one that breaks it fails the test.</summary>
    public Input<T> Keeping(Func<T, bool> more) => new(generator, input => premise(input) && more(input));

    public Property ForAll(Action<T> test) => Prop.ForAll(
        Arb.From(
            generator.Select(input => premise(input)
                ? new Case(input)
                : throw new InvalidOperationException($"The generator breaks the premise with {Literal.Of(input)}")),
            failed => Shrinker.Candidates(failed.Value).Where(premise).Select(input => new Case(input))),
        each => test(each.Value));

    /// <summary>Runs the property at once, for a test that FsCheck does not run itself.</summary>
    public void Check(Action<T> test, int count = 1, ulong seed = 1, ulong gamma = 7) => ForAll(test).Check(
        Config.QuickThrowOnFailure.WithMaxTest(count).WithQuietOnSuccess(true).WithReplay(seed, gamma));

    private sealed record Case(T Value)
    {
        public override string ToString() => Literal.Of(Value);
    }
}
