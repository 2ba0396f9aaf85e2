namespace ExactVoronoi.Location;

/// <summary>How facilities move from a start. No method lets the cost rise.</summary>
public enum MedianMethod
{
    /// <summary>
    /// <see cref="Alternating"/> for weighted points and for up to 100 facilities under the L1 distance to
    /// uniform demand, and else <see cref="QuasiNewton"/>.
    /// </summary>
    Automatic,

    /// <summary>L-BFGS, preconditioned by the Hessian of <see cref="Descent"/>.</summary>
    QuasiNewton,

    /// <summary>
    /// Suzuki and Asano's: Newton's direction for the Hessian with the regions held fixed, and Goldstein's line search.
    /// </summary>
    Descent,

    /// <summary>
    /// Each round moves every facility to the best place for its present region. That is the centroid for the squared
    /// Euclidean distance (Lloyd's method), and the coordinate-wise median for the L1 distance to uniform demand. For
    /// weighted points, any cost and metric work. Other problems have no such step.
    /// </summary>
    Alternating,
}
