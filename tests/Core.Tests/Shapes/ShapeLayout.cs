namespace ExactVoronoi.Tests.Shapes;

/// <summary>The ways in which a <see cref="ShapeScene"/> lays out its shapes.</summary>
internal enum ShapeLayout
{
    /// <summary>Points, polylines and triangles in general position, some of which cross.</summary>
    Random,

    /// <summary>The same with corners on a small lattice.</summary>
    Lattice,

    /// <summary>Segments of one direction.</summary>
    Parallel,

    /// <summary>Points and segments of one line, which touch and overlap.</summary>
    Collinear,

    /// <summary>Segments with shared ends.</summary>
    Stars,

    /// <summary>Streets along the axes, with T-junctions, crossings and overlaps.</summary>
    Streets,

    /// <summary>Long segments, of which many cross in one point.</summary>
    Crossings,

    /// <summary>Rectangles on a grid, which touch, overlap and have holes.</summary>
    Rectangles,

    /// <summary>Points, tangents and chords of one circle.</summary>
    Cocircular,

    /// <summary>Shapes of several parts, and repeated shapes.</summary>
    Unions,
}
