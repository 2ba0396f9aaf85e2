using ExactVoronoi.Arcs;

namespace ExactVoronoi.Location.Demands;

/// <summary>
/// Integrates a density over a region along its true boundary. With an anchor a and the ray integral
/// h(p) = ∫ ρ(a + u (p - a)) u du over [0, 1], Green's theorem gives ∬ ρ = ∮ h(p) (p - a) × dp, whatever the region's
/// shape, holes and faces.
/// </summary>
internal static class RegionDemand
{
    private const double EdgeTolerance = 1e-10;
    private const double RayTolerance = 1e-11;
    private const double TailError = 1e-8;
    private const int MostPieces = 1000;

    // A point of a curved edge is off by up to 2^-46 of its coordinates, and differentiating enlarges that.
    private const double CurveRelativeError = 1.0 / (1L << 44);
    private const double Rounding = 1.0 / (1L << 50);

    /// <summary>A region's area and the integral of a density. Weighted points are left to the caller.</summary>
    /// <exception cref="ArgumentException">The density is negative, too large or no number somewhere.</exception>
    public static Catchment Of(Region region, Demand demand)
    {
        double area = region.Area;
        if (demand.IsUniform || demand.Points is not null)
        {
            return new Catchment(area, demand.IsUniform ? area : 0, 0);
        }

        Estimate total = default;
        foreach (Face face in region.Faces)
        {
            total += Over(region.Diagram, face, demand);
        }

        return new Catchment(area, Math.Max(0, total.Value), total.Error);
    }

    /// <summary>
    /// Integrates over one face. A radial density is anchored at its center. For a face far from there, each edge's
    /// term includes the large demand near the center, which cancels in the sum and costs accuracy. If the face does
    /// not hold the center, the negated integrals along the rest of each ray, out to infinity, give the same sum from
    /// terms that are as small as the result.
    /// </summary>
    private static Estimate Over(Diagram diagram, Face face, Demand demand)
    {
        Estimate Around(Point anchor, Func<Edge, int> pieces, Func<Point, Estimate> alongRay) => face.Boundary
            .Aggregate(default(Estimate), (sum, edge) => sum + Along(diagram, edge, anchor, pieces(edge), alongRay));

        Box bounds = diagram.Window.Bounds;
        if (demand.Radial is not RadialDensity radial)
        {
            Point middle = Into(bounds, face.Centroid);
            return Around(middle, _ => 1, ray => RayIntegral(demand, bounds, middle, ray));
        }

        double nearest = double.PositiveInfinity;
        Estimate whole = Around(radial.Center, _ => 1, ray =>
        {
            nearest = Math.Min(nearest, ray.Norm());
            return new Estimate(radial.RayIntegral(ray), 0);
        });
        if (whole.Error <= TailError * whole.Value || nearest < RadialDensity.TailStart * radial.Width)
        {
            return whole;
        }

        // The tail is steep, so no panel may be longer than the density's width, and the steepness also magnifies the
        // rounding error of the ray.
        int PiecesOf(Edge edge) => (int)Math.Min(1 + (edge.Length / radial.Width), MostPieces);
        Estimate tail = Around(radial.Center, PiecesOf, ray =>
        {
            double rest = radial.TailIntegral(ray), steepness = 2 * RadialDensity.Quadratic * ray.Norm() / radial.Width;
            return new Estimate(
                -rest, rest * steepness * Rounding * (Extent(radial.Center) + Extent(ray)) / radial.Width);
        });

        // They disagree if the face holds the center after all.
        return Math.Abs(tail.Value - whole.Value) <= whole.Error + tail.Error ? tail : whole;
    }

    private static Estimate Along(Diagram diagram, Edge edge, Point anchor, int pieces, Func<Point, Estimate> alongRay)
    {
        Arc arc = diagram.Evaluator.ArcOf(edge.Index);
        Estimate sum = AdaptiveQuadrature.Integrate(Sample, pieces * arc.SmoothPieces, EdgeTolerance);
        return edge == diagram.Edges[edge.Index] ? sum : sum with { Value = -sum.Value };

        double Sample(double from, double width, Span<double> values)
        {
            Span<Point> rays = stackalloc Point[AdaptiveQuadrature.Size];
            for (int i = 0; i < rays.Length; i++)
            {
                Point point = arc.At(AdaptiveQuadrature.Node(from, width, i));
                rays[i] = new Point(point.X - anchor.X, point.Y - anchor.Y);
            }

            var chord = new Point(rays[^1].X - rays[0].X, rays[^1].Y - rays[0].Y);
            double error = 0, relativeError = arc.IsStraight ? Rounding : CurveRelativeError;
            for (int i = 0; i < rays.Length; i++)
            {
                Point ray = rays[i], velocity = arc.IsStraight ? chord : AdaptiveQuadrature.Derivative(rays, i);
                double sweep = (ray.X * velocity.Y) - (ray.Y * velocity.X), length = Extent(ray);
                Estimate mass = alongRay(ray);
                values[i] = mass.Value * sweep;
                double sweepError = relativeError * (Extent(anchor) + length) * (length + Extent(velocity));
                error = Math.Max(error, (mass.Error * Math.Abs(sweep)) + (Math.Abs(mass.Value) * sweepError));
            }

            return error;
        }
    }

    private static Estimate RayIntegral(Demand demand, Box bounds, Point anchor, Point ray)
    {
        // The density is evaluated at rounded points. Far from the origin, that adds an error to its values.
        double positionError = Rounding * Extent(anchor);
        return AdaptiveQuadrature.Integrate(Sample, 1, RayTolerance);

        double Sample(double from, double width, Span<double> values)
        {
            (double least, double most) = (double.MaxValue, 0);
            for (int i = 0; i < values.Length; i++)
            {
                double u = AdaptiveQuadrature.Node(from, width, i);
                double density = demand.DensityAt(Into(bounds, new(anchor.X + (u * ray.X), anchor.Y + (u * ray.Y))));
                values[i] = density * u * width;
                (least, most) = (Math.Min(least, density), Math.Max(most, density));
            }

            return most == least ? 0 : (most - least) * Math.Min(width, positionError / (Extent(ray) + double.Epsilon));
        }
    }

    private static double Extent(Point vector) => Math.Abs(vector.X) + Math.Abs(vector.Y);

    /// <summary>A density need not be defined beyond the window's bounds, where rounding may put a point.</summary>
    private static Point Into(Box box, Point point) => double.IsNaN(point.X + point.Y)
        ? box.Center
        : new(Math.Clamp(point.X, box.MinX, box.MaxX), Math.Clamp(point.Y, box.MinY, box.MaxY));
}
