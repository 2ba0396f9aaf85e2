namespace ExactVoronoi.Location.Costs;

/// <summary>The moments of a sector for uniform demand, and the distance or its square as the cost.</summary>
internal static class ClosedForms
{
    public static Moments Of(in Sector sector, DoubleMetric metric, int power) =>
        !metric.IsEuclidean ? Polygonal(sector, metric.Normals[sector.Facet], power)
        : power == 2 ? Squared(sector)
        : Distance(sector);

    private static Moments Squared(in Sector sector)
    {
        (Point a, Point b, double area) = (sector.From, sector.To, sector.Area);
        return new Moments(
            area,
            area / 6 * (a.Dot(a) + a.Dot(b) + b.Dot(b)),
            -2 * area / 3 * (a + b),
            SymmetricMatrix.Scalar(2 * area));
    }

    /// <summary>
    /// The edge's points are h ν + t τ, at the distance r. A function that is homogeneous of degree k has, over the
    /// triangle, h / (k + 2) times its integral along the edge. All of those follow from Λ = ∫ dt / r.
    /// </summary>
    private static Moments Distance(in Sector sector)
    {
        (Point a, Point b, double cross) = (sector.From, sector.To, 2 * sector.Area);
        (double ra, double rb, double length) = (a.Norm(), b.Norm(), (b - a).Norm());

        // Λ = log((ra + rb + L) / (ra + rb - L)), with (ra + rb)² - L² in the form that does not cancel.
        double excess = 2 * (a.Dot(b) >= 0 ? (ra * rb) + a.Dot(b) : cross * (cross / ((ra * rb) - a.Dot(b))));
        double log = Math.Log((ra + rb + length) * (ra + rb + length) / excess);
        if (!double.IsFinite(log) || length == 0)
        {
            return default;
        }

        Point tangent = (b - a) / length, normal = -1 * tangent.Left();
        (double h, double ta, double tb) = (cross / length, a.Dot(tangent), b.Dot(tangent));
        (double sines, double mixed) = ((tb / rb) - (ta / ra), (h / rb) - (h / ra));
        double skew = 2 * mixed * tangent.X * tangent.Y;
        return new Moments(
            sector.Area,
            h / 6 * ((tb * rb) - (ta * ra) + (h * h * log)),
            -0.5 * h * ((h * log * normal) + ((rb - ra) * tangent)),
            h * (SymmetricMatrix.Aligned(tangent, sines, log - sines)
                + new SymmetricMatrix(skew, mixed * ((tangent.Y * tangent.Y) - (tangent.X * tangent.X)), -skew)));
    }

    /// <summary>
    /// Within a facet's cone the distance is linear, and all its curvature is concentrated on the cone's sides. The
    /// Hessian spreads that curvature over the cone as 1 / d.
    /// </summary>
    private static Moments Polygonal(in Sector sector, Point normal, int power)
    {
        (double a, double b, double area) = (normal.Dot(sector.From), normal.Dot(sector.To), sector.Area);
        return power == 1
            ? new Moments(
                area,
                area / 3 * (a + b),
                -area * normal,
                SymmetricMatrix.Aligned(normal, 0, a + b > 0 ? 4 * area / (a + b) : 0))
            : new Moments(
                area,
                area / 6 * ((a * a) + (a * b) + (b * b)),
                -2 * area / 3 * (a + b) * normal,
                SymmetricMatrix.Scalar(2 * area * normal.Dot(normal)));
    }
}
