using ExactVoronoi.Formats;
using ExactVoronoi.Location;

namespace ExactVoronoi.Gallery;

/// <summary>A facility on a triangular lattice, under three models (Ohyama and Suzuki 2000, section 4).</summary>
internal abstract class LatticeExperiment : Experiment
{
    protected static readonly Point[] Lattice =
    [
        .. from row in Enumerable.Range(-6, 13)
           from column in Enumerable.Range(-6, 13)
           select new Point(column + (0.5 * (row & 1)), row * Math.Sqrt(3) / 2),
    ];

    protected abstract string Introduction { get; }

    /// <summary>The paper's best position under each model.</summary>
    protected abstract string[] Claims { get; }

    /// <summary>A unit square, as the paper's is.</summary>
    protected abstract Window Search { get; }

    public override void Run(Section section)
    {
        (string Name, string Title, Model Model)[] models =
        [
            ("nearest", "Nearest site", new NearestModel()),
            ("order", "Two nearest sites", new OrderModel(2)),
            ("tour", "Tour of two stops", TourModel.Through(2)),
        ];
        BestPosition[] results =
            [.. models.Select(model => CompetitorOf(model.Model, Window.Around(Lattice)).FindBest(Search, 1.0 / 36))];
        section.Paragraph(Introduction);
        section.Table(
            ["Model", "The paper's best position", "Ours", "Its area", "Best area on the grid"],
            results.Select((best, i) => new[]
            {
                models[i].Title, Claims[i], Describe(best), $"{best.Catchment.Area:F7}", $"{Top(best.Surface):F7}",
            }));
        foreach (((string name, string title, _), BestPosition best) in models.Zip(results))
        {
            var options = new WriteOptions { Title = $"{Title}: {title.ToLowerInvariant()}" };
            section.Picture(
                name,
                $"{title}: the catchment's area at each position",
                stream => EntryWriter.WriteSvg(best, stream, options));
        }
    }

    protected abstract Competitor CompetitorOf(Model model, Window window);

    private static string Describe(BestPosition best) =>
        $"({Math.Round(best.Position.X, 5) + 0.0}, {Math.Round(best.Position.Y, 5) + 0.0})"
        + (best.OnSite is null ? "" : best.OnSite == best.Competitor.Site ? ": it stays" : ": on a site");

    private static double? Top(CatchmentSurface surface) => Enumerable.Range(0, surface.Rows)
        .Max(row => Enumerable.Range(0, surface.Columns).Max(column => surface.DemandAt(column, row)));
}
