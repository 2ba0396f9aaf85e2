namespace ExactVoronoi.Location.Solving;

/// <summary>A function to minimize. One descent uses it at a time, so it may keep what it last computed.</summary>
internal interface IObjective
{
    /// <summary>A gain below this would be lost in the error of the cost last evaluated.</summary>
    double CostError => 0;

    /// <summary>
    /// The cost and its gradient. On the border of the feasible set, the gradient leaves out what pushes across it.
    /// </summary>
    double Evaluate(ReadOnlySpan<double> position, Span<double> gradient);

    /// <summary>
    /// Multiplies a vector by the inverse of a positive definite estimate of the Hessian, at the position last
    /// evaluated. Variables that cannot move get zero.
    /// </summary>
    void Precondition(Span<double> vector);

    /// <summary>Moves a position to a feasible one nearby, if it is not feasible.</summary>
    void Project(Span<double> position)
    {
    }
}
