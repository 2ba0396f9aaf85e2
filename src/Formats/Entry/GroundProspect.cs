namespace ExactVoronoi.Formats.Entry;

/// <summary>
/// A facility's catchment with its area on the ground. Uniform demand is area, so in a projected plane all of the
/// search's demands are brought to the ground too.
/// </summary>
internal sealed class GroundProspect
{
    private readonly Prospect prospect;
    private readonly MapPlane plane;
    private readonly bool isScaled;

    public GroundProspect(Prospect prospect, WriteOptions options)
    {
        this.prospect = prospect;
        plane = options.PlaneOfDiagram;
        Area = plane.IsProjected
            ? prospect.Competitor.Evaluator.RegionsAt(prospect.ExactPosition, options.CancellationToken)
                .Sum(plane.AreaOf)
            : prospect.Catchment.Area;
        isScaled = plane.IsProjected && prospect.Competitor.Demand.IsUniform && prospect.Catchment.Demand > 0;
    }

    public double Area { get; }

    public double Demand => Scaled(prospect.Catchment.Demand);

    /// <summary>A demand of the search at about the facility's position.</summary>
    public double Scaled(double demand) => isScaled ? Area * (demand / prospect.Catchment.Demand) : demand;

    /// <summary>The demand at a node, scaled as the plane is at the node and not over its whole catchment.</summary>
    public double? DemandAt(CatchmentSurface surface, int column, int row) =>
        surface.DemandAt(column, row) is not double demand ? null
        : !isScaled ? demand
        : Scaled(demand) * (plane.Local!.GroundShareAt(surface.PositionAt(column, row))
            / plane.Local.GroundShareAt(prospect.Position));
}
