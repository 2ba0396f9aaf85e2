namespace ExactVoronoi.Location.Solving;

/// <summary>When a descent ends.</summary>
/// <param name="MaxIterations">The limit, at which it has not converged.</param>
/// <param name="Tolerance">
/// It has converged when a step by the estimated Hessian promises less than this share of the cost.
/// </param>
/// <param name="Cancellation">Is checked before every evaluation.</param>
internal readonly record struct StoppingRule(int MaxIterations, double Tolerance, CancellationToken Cancellation)
{
    /// <summary>Receives a rising estimate, from 0 to 1, of how much of the descent is done.</summary>
    public Action<double>? Progress { get; init; }

    /// <summary>Whether a promised gain is too small to go on for. Also reports the progress.</summary>
    public bool IsMet(double gain, double cost, int iteration)
    {
        double share = gain / Math.Abs(cost);
        if (!(share > Tolerance))
        {
            return true;
        }

        // The promise falls about geometrically, from a tenth of the cost to the tolerance.
        double depth = Math.Clamp(Math.Log(10 * share) / Math.Log(10 * Tolerance), 0, 1);
        Progress?.Invoke(Math.Max(depth * depth, iteration / (MaxIterations + 1.0)));
        return false;
    }
}
