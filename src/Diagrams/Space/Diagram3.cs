using ExactVoronoi.Space;

namespace ExactVoronoi;

/// <summary>A box divided by the nearest site. Immutable and thread-safe.</summary>
public sealed class Diagram3
{
    internal Diagram3(PointSet3 sites, Window3 window, Cell3[] cells)
    {
        (Sites, Window, Cells) = (sites, window, cells.AsReadOnly());
        foreach (Cell3 cell in cells)
        {
            ElementCounts own = cell.Counts;
            (FaceCount, EdgeCount, VertexCount) =
                (FaceCount + own.Faces, EdgeCount + own.Edges, VertexCount + own.Vertices);
        }
    }

    /// <summary>The sites, as they were given.</summary>
    public PointSet3 Sites { get; }

    /// <summary>The box.</summary>
    public Window3 Window { get; }

    /// <summary>One cell for each site, in the sites' order. Some may be empty.</summary>
    public IReadOnlyList<Cell3> Cells { get; }

    /// <summary>The faces that are not on a wall. Each counts once, with its periodic images.</summary>
    public long FaceCount { get; }

    /// <summary>The edges that are not on a wall. Each counts once, with its periodic images.</summary>
    public long EdgeCount { get; }

    /// <summary>The vertices that are not on a wall. Each counts once, with its periodic images.</summary>
    public long VertexCount { get; }
}
