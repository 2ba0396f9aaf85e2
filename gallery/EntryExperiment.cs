using ExactVoronoi.Location;

namespace ExactVoronoi.Gallery;

/// <summary>Ohyama and Suzuki's section 4.1.</summary>
internal sealed class EntryExperiment : LatticeExperiment
{
    public override int Order => 10;

    public override string Name => "entry";

    public override string Title => "Entry";

    protected override string Introduction => """
        Ohyama and Suzuki, section 4.1: a new shop enters a triangular lattice of spacing 1, with a site A at the
        origin. The surface has 37 × 37 nodes on a unit square around A. Positions that are symmetric in the lattice are
        equally good. The paper gives no areas. Its first answer is not the best: the center of a triangle has the area
        √3/4, and a place on the line from there to a site has 2.5% more. The paper counted squares of a mesh with a
        spacing of 0.01.
        """;

    protected override string[] Claims =>
        ["The center of a triangle", "Midway between two sites", "On an existing site"];

    protected override Window Search { get; } = Window.Rectangle(-0.5, -0.5, 0.5, 0.5);

    protected override Competitor CompetitorOf(Model model, Window window) =>
        Competitor.Entering(Lattice, model, window);
}
