namespace ExactVoronoi.Tests.Circles;

/// <summary>The kinds of input that a <see cref="CircleScene"/> can have. All but the first are degenerate.</summary>
internal enum CircleLayout
{
    Random,
    TangentOutside,
    TangentInside,
    NearlyTangentInside,
    Nested,
    Concentric,
    Lattice,
    Row,
    ThroughOnePoint,
    OneHuge,
    Decimals,
    AnyCenters,
}
