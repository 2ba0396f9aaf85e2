using ExactVoronoi.Location.Demands;

namespace ExactVoronoi.Location.Costs;

/// <summary>
/// The moments of a sector for any density and cost. Its points are s (a + t (b - a)) for s and t from 0 to 1, which
/// makes the distance smooth at the facility. A panel of that square gets Gauss's rule of 6 by 6 nodes, and is cut in
/// four while the rule of 5 by 5 disagrees. The difference is the stated error. Immutable and thread-safe.
/// </summary>
/// <param name="problem">The density, cost and metric.</param>
/// <param name="meanDensity">Errors count against at least this density, so that empty land is not refined.</param>
internal sealed class SectorQuadrature(PlacementProblem problem, double meanDensity)
{
    private const double Tolerance = 1e-7;
    private const int MaxDepth = 6;

    private readonly Box bounds = problem.ServiceArea.Bounds;

    private readonly double ceiling = problem.Demand.Radial is { } radial
        && problem.ServiceArea.Project(radial.Center) is var nearest
        && (nearest - radial.Center).Norm() >= RadialDensity.TailStart * radial.Width
            ? radial.At(nearest)
            : double.PositiveInfinity;

    public double MeanDensity => meanDensity;

    public Moments Of(Point facility, in Sector sector)
    {
        double reach = problem.ApproxMetric.Length(0.5 * (sector.From + sector.To));
        double allowed = Tolerance * meanDensity * Math.Abs(sector.Area) * problem.Cost.At(reach);
        return Refine(facility, sector, new Box(0, 0, 1, 1), allowed, 0);
    }

    /// <summary>The panel has s as its x and t as its y.</summary>
    private Moments Refine(Point facility, in Sector sector, Box panel, double allowed, int depth)
    {
        (Point edge, Point middle) = (sector.To - sector.From, panel.Center);
        Point ray = sector.From + (middle.Y * edge);
        (double length, double width) = (panel.Width * ray.Norm(), panel.MaxX * panel.Height * edge.Norm());
        if (MayMissPeak(facility + (middle.X * ray), Math.Max(length, width)))
        {
            (Box first, Box second) = length > width
                ? (panel with { MaxX = middle.X }, panel with { MinX = middle.X })
                : (panel with { MaxY = middle.Y }, panel with { MinY = middle.Y });
            return Refine(facility, sector, first, allowed / 2, depth)
                + Refine(facility, sector, second, allowed / 2, depth);
        }

        Moments result = Sum(facility, sector, panel, GaussRule.SixPoint);
        double error = Math.Abs(result.Cost - Sum(facility, sector, panel, GaussRule.FivePoint).Cost);
        if (depth == MaxDepth || error <= allowed + (Tolerance * Math.Abs(result.Cost)))
        {
            return result with { Error = error };
        }

        (allowed, depth) = (allowed / 2, depth + 1);
        return Refine(facility, sector, new(panel.MinX, panel.MinY, middle.X, middle.Y), allowed, depth)
            + Refine(facility, sector, new(middle.X, panel.MinY, panel.MaxX, middle.Y), allowed, depth)
            + Refine(facility, sector, new(panel.MinX, middle.Y, middle.X, panel.MaxY), allowed, depth)
            + Refine(facility, sector, new(middle.X, middle.Y, panel.MaxX, panel.MaxY), allowed, depth);
    }

    /// <summary>Whether a panel is so large that both rules could step over all the demand in it.</summary>
    public bool MayMissPeak(Point center, double size) => problem.Demand.Radial is { } radial
        ? size > 0.5 * radial.Width && (center - radial.Center).Norm() < (2 * size) + radial.Width
        : !problem.Demand.IsUniform && size > bounds.Diagonal / 8;

    private Moments Sum(Point facility, in Sector sector, Box panel, (double Node, double Weight)[] rule)
    {
        (TravelCost cost, DoubleMetric metric) = (problem.Cost, problem.ApproxMetric);
        Moments sum = default;
        foreach ((double across, double rayWeight) in rule)
        {
            Point ray = sector.From + ((panel.MinY + (across * panel.Height)) * (sector.To - sector.From));
            Point normal = metric.IsEuclidean ? ray / ray.Norm() : metric.Normals[sector.Facet];
            double reach = normal.Dot(ray);
            if (!(reach > 0))
            {
                continue;
            }

            double mass = 0, paid = 0, slopeSum = 0, curvatureAlong = 0, curvatureAcross = 0;
            foreach ((double along, double nodeWeight) in rule)
            {
                double s = panel.MinX + (along * panel.Width), distance = s * reach;
                double weight = nodeWeight * s * DensityAt(facility + (s * ray));
                (mass, paid) = (mass + weight, paid + (weight * cost.At(distance)));
                if (rule == GaussRule.SixPoint)
                {
                    double slope = cost.SlopeAt(distance);
                    slopeSum += weight * slope;
                    curvatureAcross += weight * slope / distance;
                    curvatureAlong += weight * cost.CurvatureAt(distance, slope);
                }
            }

            sum += rayWeight * new Moments(
                mass, paid, -slopeSum * normal, SymmetricMatrix.Aligned(normal, curvatureAlong, curvatureAcross));
        }

        return 2 * sector.Area * panel.Width * panel.Height * sum;
    }

    /// <summary>
    /// The density, extended beyond the window. What signed triangles cover outside the window cancels, but its error
    /// does not. So if a radial density's peak is far outside, it is leveled off smoothly, at e² times the largest
    /// value in the window.
    /// </summary>
    public double DensityAt(Point point)
    {
        double density = problem.Demand.DensityAt(
            new(Math.Clamp(point.X, bounds.MinX, bounds.MaxX), Math.Clamp(point.Y, bounds.MinY, bounds.MaxY)));
        return density <= ceiling ? density : ceiling * Math.Exp(2 * Math.Tanh(0.5 * Math.Log(density / ceiling)));
    }
}
