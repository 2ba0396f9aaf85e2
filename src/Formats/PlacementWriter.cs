namespace ExactVoronoi.Formats;

/// <summary>Writes where facilities should go, as JSON or as a picture. Streams stay open.</summary>
public static partial class PlacementWriter
{
}
