namespace ExactVoronoi.Features;

/// <summary>
/// How many more halvings may be spent on a list of candidates that does not shrink. Around a vertex of high degree it
/// never does. Lists of any length are solved exactly, so this affects speed alone.
/// </summary>
/// <param name="Count">The list's length when it last shrank.</param>
/// <param name="Halvings">What is left for it and all its parts.</param>
internal readonly record struct Patience(int Count, int Halvings)
{
    public static Patience For(int count) => new(count, Math.Min(count / 4, 1000));

    public (Patience Low, Patience High) Share(int low, int high)
    {
        (bool lowShrank, bool highShrank) = (8L * low <= 7L * Count, 8L * high <= 7L * Count);
        Patience rest = this with { Halvings = lowShrank || highShrank ? Halvings - 1 : (Halvings - 1) / 2 };
        return (lowShrank ? For(low) : rest, highShrank ? For(high) : rest);
    }
}
