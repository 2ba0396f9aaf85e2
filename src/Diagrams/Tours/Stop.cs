namespace ExactVoronoi.Tours;

/// <summary>A site that a search may visit, with lower bounds of what it costs to start and to end a tour there.</summary>
internal struct Stop
{
    public double X;
    public double Y;
    public double Out;
    public double Back;
    public int Site;
    public int Class;

    public readonly double DistanceTo(in Stop other) => Math.Sqrt(((X - other.X) * (X - other.X)) + ((Y - other.Y) * (Y - other.Y)));
}
