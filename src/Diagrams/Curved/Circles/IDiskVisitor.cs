namespace ExactVoronoi.Curved;

/// <summary>Receives the disks that a search of a <see cref="DiskTree"/> finds.</summary>
internal interface IDiskVisitor
{
    /// <summary>Returns whether the search can stop.</summary>
    bool Take(in Disk disk);
}
