namespace ExactVoronoi.Curved;

/// <summary>The exact convex set in which a search looks for vertices.</summary>
internal interface IConvexDomain
{
    /// <summary>1 if a box is in the interior, -1 if it is outside, and 0 if neither is proved.</summary>
    int Side(in Box box);
}
