namespace ExactVoronoi.Location.Covering;

/// <summary>The smallest circle that covers all demand points, and the set of its possible centers.</summary>
/// <param name="Center">The middle of the optimal set.</param>
/// <param name="Radius">The longest trip.</param>
/// <param name="Ends">The optimal set's one point or two ends.</param>
/// <param name="Support">The demand points whose trips from the center are the longest, in rising order.</param>
/// <param name="Exchanges">How often the basis changed.</param>
internal sealed record SmallestCover(RootPoint Center, RootSum Radius, RootPoint[] Ends, int[] Support, int Exchanges);
