namespace ExactVoronoi.Location;

/// <summary>Decides where facilities should go.</summary>
public static partial class Place
{
}
