namespace ExactVoronoi.Verification;

/// <summary>The wording with which the messages of a verification name a diagram's parts.</summary>
internal static class FaultNames
{
    public static string Label(IEnumerable<int> sites) => $"({string.Join(", ", sites)})";

    public static string Amount(double value) => FormattableString.Invariant($"{value:G3}");

    public static string Of(Vertex vertex) =>
        vertex.IsAtInfinity ? $"{vertex} at infinity" : $"{vertex} at {vertex.Position}";

    public static string Of(Edge edge) =>
        $"Edge {edge.Index} between {Side(edge.Left)} and {Side(edge.Right)}, from {Of(edge.Source)},";

    public static string Of(Face face) => face.Rings is [[var edge, ..], ..]
        ? $"{face} of {face.Region}, by {Of(edge.Source)},"
        : $"{face} of {face.Region}";

    /// <summary>The fault of a region whose label is not allowed for the given reason, or that has no face.</summary>
    public static string? OfLabel(Region region, string? whyNotAllowed) =>
        whyNotAllowed is not null ? $"{region} is not allowed: {whyNotAllowed}."
        : region.Faces.Count == 0 ? $"{region} has no face."
        : null;

    public static string OfTie(Region region, IEnumerable<int> better) =>
        $"{region} breaks the tie rule: {Label(better)} costs the same everywhere and comes first.";

    private static string Side(Face? face) => face is { } inside ? $"{inside.Region}" : "the outside";
}
