using System.Diagnostics.CodeAnalysis;

namespace ExactVoronoi.Formats;

/// <summary>Writes where facilities should go, as JSON or as a picture. Streams stay open.</summary>
[SuppressMessage(
    "ApiDesign", "RS0026", Justification = "The overloads differ in their first parameter, so no call is ambiguous.")]
public static partial class PlacementWriter
{
}
