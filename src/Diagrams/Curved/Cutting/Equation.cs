namespace ExactVoronoi.Curved;

/// <summary>A curve among the candidates: where routes I &lt; J cost the same, or a wall.</summary>
internal readonly record struct Equation(int I, int J, int Wall = Outline.NoWall)
{
    public bool IsWall => Wall != Outline.NoWall;

    public static Equation OfWall(int wall) => new(-1, -1, wall);

    public FocalTerms Terms(RouteCandidates candidates) => FocalTerms.Of(candidates.Routes[I], candidates.Routes[J]);

    /// <summary>An object that identifies the curve in a cache, whatever the routes' indices are.</summary>
    public object Key(RouteCandidates candidates, Outline outline) =>
        IsWall ? outline.LineOf(Wall) : candidates.BisectorOf(I, J);

    /// <summary>The bounds of its function over the candidates' box.</summary>
    public Jet In(RouteCandidates candidates) =>
        IsWall ? candidates.Chart.Wall(Wall).Over(candidates.Box) : candidates.Difference(I, J);

    /// <summary>The bounds of its function over another box.</summary>
    public Jet In(RouteCandidates candidates, DifferenceBounds probe) => IsWall
        ? probe.Chart.Wall(Wall).Over(probe.Box)
        : probe.Difference(candidates.Routes[I], candidates.Routes[J]);
}
