using FsCheck;

namespace ExactVoronoi.Tests;

/// <summary>Lets a test or a premise take the parts of a tuple as its parameters.</summary>
internal static class TupleInputs
{
    public static Input<(T1, T2)> Keeping<T1, T2>(
        this Input<(T1, T2)> inputs, Func<T1, T2, bool> premise) =>
        inputs.Keeping(input => premise(input.Item1, input.Item2));

    public static Property ForAll<T1, T2>(this Input<(T1, T2)> inputs, Action<T1, T2> test) =>
        inputs.ForAll(input => test(input.Item1, input.Item2));

    public static Input<(T1, T2, T3)> Keeping<T1, T2, T3>(
        this Input<(T1, T2, T3)> inputs, Func<T1, T2, T3, bool> premise) =>
        inputs.Keeping(input => premise(input.Item1, input.Item2, input.Item3));

    public static Property ForAll<T1, T2, T3>(this Input<(T1, T2, T3)> inputs, Action<T1, T2, T3> test) =>
        inputs.ForAll(input => test(input.Item1, input.Item2, input.Item3));

    public static Input<(T1, T2, T3, T4)> Keeping<T1, T2, T3, T4>(
        this Input<(T1, T2, T3, T4)> inputs, Func<T1, T2, T3, T4, bool> premise) =>
        inputs.Keeping(input => premise(input.Item1, input.Item2, input.Item3, input.Item4));

    public static Property ForAll<T1, T2, T3, T4>(this Input<(T1, T2, T3, T4)> inputs, Action<T1, T2, T3, T4> test) =>
        inputs.ForAll(input => test(input.Item1, input.Item2, input.Item3, input.Item4));
}
