namespace ExactVoronoi.Arcs;

/// <summary>
/// A computation that is written once, and runs in the number type of any <see cref="ArcPrecision"/>.
/// </summary>
internal interface IInPrecision<out TResult>
{
    TResult Run<T>()
        where T : struct, IReal<T>;
}
