namespace ExactVoronoi.Location.Entry;

/// <summary>
/// The rivals in a farthest-site diagram. The facility may win anywhere, but a site with no region gains none by its
/// coming, so only the few that have one matter.
/// </summary>
internal sealed class FarthestCompetitorFilter : CompetitorFilter
{
    private readonly int[] winners;

    public FarthestCompetitorFilter(CompetitorSet roster, Window window)
        : base(roster, window)
    {
        var rivals = new PointSet(Array.ConvertAll(roster.Rows, row => roster.Sites.Units[row]), roster.Sites.Scale);
        winners = [.. Voronoi.Build(rivals, new FarthestModel().Under(roster.Metric), window).Faces
            .Select(face => roster.Rows[face.Region.Sites[0]]).Distinct().Order()];
    }

    public override double Reach(Point customer) => winners.Max(row => Distance(customer, Points[row]));

    public override bool? Wins(double lead, double slack) => Math.Abs(lead) > slack ? lead < 0 : null;

    /// <remarks>A site that stays has ties to win or lose against sites that are farthest only at a point.</remarks>
    public override (int[] Rows, Window? Window) Around(FacilityPosition spot) =>
        (Competitors.Stays(spot) ? Competitors.Rows : winners, Window);
}
