using ExactVoronoi.Spatial;

namespace ExactVoronoi.Location.Cells;

/// <summary>
/// Computes a cell under an A-metric, whose unit ball is a polygon. The cell is star-shaped about its facility, the
/// origin: the ray through a point u of the unit ball's outline leaves it at u / s for some s. A neighbor at q is
/// nearer to u / s if s &lt; (1 - n · u) / (-n · q) for every normal n with n · q &lt; 0. Along a facet these bounds
/// are linear in u. So each neighbor gives the minimum of some lines, and s is the upper envelope of those minima.
/// </summary>
internal sealed class PolygonalClipper : CellClipper
{
    private readonly DoubleMetric metric;
    private readonly Point[] facilities;
    private readonly SiteTree tree;
    private readonly UpperEnvelope[] cones;
    private readonly UpperEnvelope.LinearFunction[] lines;
    private readonly List<int> found = [];
    private readonly List<(double Distance, int Index)> neighbors = [];

    private PolygonalClipper(ServiceArea serviceArea, DoubleMetric metric, Point[] facilities, SiteTree tree)
        : base(serviceArea)
    {
        (this.metric, this.facilities, this.tree) = (metric, facilities, tree);
        cones = Array.ConvertAll(metric.Corners, _ => new UpperEnvelope());
        lines = new UpperEnvelope.LinearFunction[metric.Corners.Length];
    }

    /// <summary>Indexes the facilities once, and returns a factory that makes a clipper for each thread.</summary>
    public static Func<CellClipper> For(ServiceArea serviceArea, DoubleMetric metric, Point[] facilities)
    {
        var tree = new SiteTree(facilities, Enumerable.Range(0, facilities.Length));
        return () => new PolygonalClipper(serviceArea, metric, facilities, tree);
    }

    protected override void Cut(int facility)
    {
        (Point center, Box bounds) = (facilities[facility], ServiceArea.Bounds);
        for (int facet = 0; facet < cones.Length; facet++)
        {
            // No point of the window lies further out in this cone than a corner of its bounds.
            Point normal = metric.Normals[facet];
            Point corner = new(normal.X > 0 ? bounds.MaxX : bounds.MinX, normal.Y > 0 ? bounds.MaxY : bounds.MinY);
            cones[facet].Reset(1 / Math.Max(normal.Dot(corner - center), ServiceArea.Resolution));
        }

        if (ClipByNeighbors(facility))
        {
            for (int facet = 0; facet < cones.Length; facet++)
            {
                AddCone(center, facet);
            }
        }
    }

    /// <summary>
    /// Clips by the other facilities in widening circles, until no farther one can matter. Returns false if an earlier
    /// facility has the same position.
    /// </summary>
    private bool ClipByNeighbors(int facility)
    {
        Point center = facilities[facility];
        double radius = Math.Max(2 * Math.Sqrt(ServiceArea.Area / facilities.Length), ServiceArea.Resolution);
        for (double done = -1; done < Reach(); (done, radius) = (radius, Math.Min(2 * radius, Reach())))
        {
            found.Clear();
            neighbors.Clear();
            tree.Within(center, 1.001 * radius, found);
            foreach (int neighbor in found)
            {
                if ((facilities[neighbor] - center).Norm() is var distance && distance > done && distance <= radius)
                {
                    neighbors.Add((distance, neighbor));
                }
            }

            neighbors.Sort();
            foreach ((double distance, int neighbor) in neighbors)
            {
                if (distance == 0 && neighbor < facility)
                {
                    return false;
                }

                if (distance > 0)
                {
                    ClipBy(facilities[neighbor] - center, winsTies: neighbor < facility);
                }
            }
        }

        return true;
    }

    /// <summary>The Euclidean distance beyond which no neighbor can clip the cell: twice the cell's radius.</summary>
    private double Reach()
    {
        double floor = double.PositiveInfinity;
        foreach (UpperEnvelope cone in cones)
        {
            floor = Math.Min(floor, cone.Floor);
        }

        return 2 * metric.Radius / floor;
    }

    private void ClipBy(Point neighbor, bool winsTies)
    {
        double distance = metric.Length(neighbor);
        for (int facet = 0; facet < cones.Length; facet++)
        {
            // If this is zero, the two facilities tie over a whole area. The neighbor computes exactly the negated
            // number, so both agree on who gets that area.
            double ahead = metric.Normals[facet].Dot(neighbor);
            if (ahead < 0 || (ahead == 0 && !winsTies) || distance * cones[facet].Floor >= 2)
            {
                continue;
            }

            int count = 0;
            for (int other = 0; other < cones.Length; other++)
            {
                if (-metric.Normals[other].Dot(neighbor) is > 0 and double behind)
                {
                    lines[count++] = new(Gap(other, facet) / behind, Gap(other, After(facet)) / behind);
                }
            }

            cones[facet].Raise(lines.AsSpan(0, count));
        }
    }

    private int After(int facet) => facet + 1 == cones.Length ? 0 : facet + 1;

    /// <summary>1 - n · u for a facet's normal and a corner, and exactly zero for the facet's own corners.</summary>
    private double Gap(int facet, int corner) => corner == facet || corner == After(facet)
        ? 0
        : Math.Max(0, 1 - metric.Normals[facet].Dot(metric.Corners[corner]));

    private void AddCone(Point center, int facet)
    {
        Point first = metric.Corners[facet], last = metric.Corners[After(facet)];
        double floor = cones[facet].Floor;
        foreach ((double from, double to, UpperEnvelope.LinearFunction line) in cones[facet].Pieces)
        {
            (Point right, Point left) = (((1 - from) * first) + (from * last), ((1 - to) * first) + (to * last));

            // The linear function that has the line's values at the two corners is 1 on the far edge.
            Point far = ((line.End * first) - (line.Start * last)).Left() / first.Cross(last);
            AddWithin(
                center,
                [default, right / Math.Max(floor, line.At(from)), left / Math.Max(floor, line.At(to))],
                [new(-1 * right.Left(), 0), new(left.Left(), 0), new(far, 1)],
                facet);
        }
    }
}
