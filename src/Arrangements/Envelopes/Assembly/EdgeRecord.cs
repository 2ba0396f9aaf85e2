namespace ExactVoronoi.Envelopes;

/// <summary>An edge as it is stored: its two labels, or one and a wall, and its range of guide pieces.</summary>
internal readonly record struct EdgeRecord(Route Left, Route? Right, int Wall, int FirstGuide, int GuideCount);
