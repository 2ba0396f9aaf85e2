namespace ExactVoronoi.Curved;

/// <summary>A curve in a contest: where routes I &lt; J cost the same, or a wall.</summary>
internal readonly record struct Equation(int I, int J, int Wall = RouteCandidates.NoWall)
{
    public bool IsWall => Wall != RouteCandidates.NoWall;

    public static Equation OfWall(int wall) => new(-1, -1, wall);

    /// <summary>The bounds of its function over the contest's patch.</summary>
    public Jet In(RouteCandidates contest) =>
        IsWall ? contest.Chart.Wall(Wall).Over(contest.Box) : contest.Difference(I, J);

    /// <summary>The bounds of its function over another patch.</summary>
    public Jet In(RouteCandidates contest, DifferenceBounds probe) => IsWall
        ? probe.Chart.Wall(Wall).Over(probe.Box)
        : probe.Difference(contest.Routes[I], contest.Routes[J]);
}
