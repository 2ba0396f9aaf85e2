namespace ExactVoronoi.Tests;

/// <summary>The steps that most generators share.</summary>
internal static class Draws
{
    public static T Pick<T>(this Random random, params T[] options) => options[random.Next(options.Length)];

    public static T[] Repeat<T>(int count, Func<T> next) => [.. Enumerable.Range(0, count).Select(_ => next())];
}
