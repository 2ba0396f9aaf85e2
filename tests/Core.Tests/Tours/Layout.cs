namespace ExactVoronoi.Tests.Tours;

/// <summary>The kinds of input that a <see cref="Scenario"/> can have. All but the first are degenerate.</summary>
internal enum Layout
{
    Random,
    SquareLattice,
    TurnedLattice,
    TriangularLattice,
    Integers,
    ExactCircle,
    RoundedCircle,
    ExactLine,
    RoundedLine,
    SurveyedStreet,
    Twins,
    NearTwins,
    OnOutline,
    FarAway,
    Clusters,
}
