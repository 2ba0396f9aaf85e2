using ExactVoronoi.Location.Entry;

namespace ExactVoronoi.Location;

/// <summary>What a facility would get at one position. Immutable and thread-safe.</summary>
public class Prospect
{
    internal Prospect(Competitor competitor, FacilityPosition position, Catchment catchment) =>
        (Competitor, ExactPosition, Catchment) = (competitor, position, catchment);

    /// <summary>The facility and its market.</summary>
    public Competitor Competitor { get; }

    /// <summary>The position, in nearest doubles.</summary>
    public Point Position => ExactPosition.Approx;

    /// <summary>The area and demand that it would serve.</summary>
    public Catchment Catchment { get; }

    /// <summary>
    /// The first existing site at this position, or null. For a site that stays, it is <see cref="Competitor.Site"/>.
    /// </summary>
    public int? OnSite => Competitor.Evaluator.Competitors.SiteAt(ExactPosition);

    internal FacilityPosition ExactPosition { get; }
}
