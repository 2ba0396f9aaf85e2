namespace ExactVoronoi.Location.Entry;

/// <summary>
/// The filter for a farthest-site diagram. The facility may win anywhere in the window. But adding it gives no region
/// to a site that had none, so only the few sites with a region matter.
/// </summary>
internal sealed class FarthestCompetitorFilter : CompetitorFilter
{
    private readonly int[] winners;

    public FarthestCompetitorFilter(CompetitorSet competitors, Window window)
        : base(competitors, window)
    {
        var sites = new PointSet(
            Array.ConvertAll(competitors.Rows, row => competitors.Sites.Units[row]), competitors.Sites.Scale);
        winners = [.. Voronoi.Build(sites, new FarthestModel().Under(competitors.Metric), window).Faces
            .Select(face => competitors.Rows[face.Region.Sites[0]]).Distinct().Order()];
    }

    public override double Reach(Point customer) => winners.Max(row => Distance(customer, Points[row]));

    public override bool? Wins(double margin, double error) => Math.Abs(margin) > error ? margin < 0 : null;

    /// <remarks>
    /// A site that stays keeps its rank in ties, even against sites that are farthest at only one point, so then all
    /// sites are needed.
    /// </remarks>
    public override (int[] Rows, Window? Window) Around(FacilityPosition position) =>
        (Competitors.Stays(position) ? Competitors.Rows : winners, Window);
}
