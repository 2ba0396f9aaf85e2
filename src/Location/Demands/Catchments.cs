using ExactVoronoi.Location.Demands;

namespace ExactVoronoi.Location;

/// <summary>Measures what each site of a diagram serves.</summary>
public static class Catchments
{
    /// <summary>
    /// Each site's area and demand, summed over the labels that contain it, so with k sites in a label they add up to
    /// k times the window's. A density is integrated over the true regions. A weighted point in the window or on its
    /// outline counts for one label, which on a boundary is the one that the tie rule picks.
    /// </summary>
    /// <param name="diagram">Any diagram of a bounded window.</param>
    /// <param name="demand">The default is <see cref="Demand.Uniform"/>.</param>
    /// <param name="options">How to run.</param>
    /// <returns>One catchment for each site, in the sites' order.</returns>
    /// <exception cref="ArgumentException">
    /// The window is the whole plane or has no demand, or a density is negative, too large or no number.
    /// </exception>
    public static IReadOnlyList<Catchment> Of(Diagram diagram, Demand? demand = null, BuildOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(diagram);
        if (!diagram.Window.IsBounded)
        {
            throw new ArgumentException("Catchments need a bounded window, not the whole plane.", nameof(diagram));
        }

        demand ??= Demand.Uniform;
        options ??= new BuildOptions();
        int[] points = demand.Points is null ? [] : demand.PointsIn(diagram.Window);
        var batch = new Batch(options, diagram.Regions.Count + points.Length);
        Catchment[] parts = batch.Map(diagram.Regions, region => RegionDemand.Of(region, demand));
        var catchments = new Catchment[diagram.Sites.Count];
        for (int region = 0; region < parts.Length; region++)
        {
            Add(diagram.Regions[region].Sites, parts[region]);
        }

        if (points is not [])
        {
            Func<ExactPoint, Choice>? choose = diagram.IsPartial ? null : Model.Of(diagram)?.Chooser(diagram.Sites);
            IReadOnlyList<int> LabelAt(ExactPoint point) =>
                choose?.Invoke(point).Sites ?? (diagram.TryLocate(point, out Region region) ? region.Sites : []);
            IReadOnlyList<int>[] labels = batch.Map(points, point => LabelAt(demand.Points!.ExactAt(point)));
            for (int i = 0; i < points.Length; i++)
            {
                Add(labels[i], new Catchment(0, demand.Weights[points[i]], 0));
            }
        }
        else if (!diagram.IsPartial)
        {
            Demand.RequireSome(parts.Sum(part => part.Demand));
        }

        batch.Finish();
        return catchments.AsReadOnly();

        void Add(IReadOnlyList<int> label, Catchment part)
        {
            foreach (int site in label)
            {
                catchments[site] = catchments[site].Plus(part);
            }
        }
    }
}
