using ExactVoronoi.Formats.Svg;

namespace ExactVoronoi.Formats.Placements;

/// <summary>How one kind of placement is shown.</summary>
internal interface IPlacementMap
{
    SolutionPage Page();

    /// <summary>The header, and then a row for each facility.</summary>
    IEnumerable<string[]> Table();
}
