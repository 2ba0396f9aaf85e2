using ExactVoronoi.Location;

namespace ExactVoronoi.Gallery;

/// <summary>Ohyama and Suzuki's section 4.2.</summary>
internal sealed class RelocationExperiment : LatticeExperiment
{
    public override int Order => 20;

    public override string Name => "relocation";

    public override string Title => "Relocation";

    protected override string Introduction => """
        Ohyama and Suzuki, section 4.2: the site A of the same lattice moves. The unit square reaches from A to its
        neighbor at (1, 0). Where it is, A serves √3/2 as the nearest site, and √3 under the other two models.
        """;

    protected override string[] Claims => ["It stays", "A little towards a neighbor", "On a neighbor"];

    protected override Window Search { get; } = Window.Rectangle(0, -0.5, 1, 0.5);

    protected override Competitor CompetitorOf(Model model, Window window) =>
        Competitor.Relocating(Lattice, model, window, Array.IndexOf(Lattice, default));
}
