using ExactVoronoi.Location.Arithmetic;
using ExactVoronoi.Spatial;

namespace ExactVoronoi.Location.Cells;

/// <summary>
/// Cuts a cell under an A-metric. The cell is star-shaped: the ray through a point u of the unit ball's outline leaves
/// it at u / s. A rival at q is nearer at u / s if s &lt; (1 - n · u) / (-n · q) for every normal n with n · q &lt; 0.
/// Along a facet these bounds are linear, so s is the upper envelope of their minima, one for each rival.
/// </summary>
internal sealed class PolygonalClipper : CellClipper
{
    private readonly DoubleMetric gauge;
    private readonly Point[] facilities;
    private readonly SiteTree tree;
    private readonly UpperEnvelope[] cones;
    private readonly UpperEnvelope.LinearFunction[] lines;
    private readonly List<int> found = [];
    private readonly List<(double Distance, int Rival)> rivals = [];

    private PolygonalClipper(ServiceArea territory, DoubleMetric gauge, Point[] facilities, SiteTree tree)
        : base(territory)
    {
        (this.gauge, this.facilities, this.tree) = (gauge, facilities, tree);
        (cones, lines) =
            (Array.ConvertAll(gauge.Corners, _ => new UpperEnvelope()), new UpperEnvelope.LinearFunction[gauge.Corners.Length]);
    }

    /// <summary>Indexes the facilities once, and returns the means to make a cutter for each thread.</summary>
    public static Func<CellClipper> For(ServiceArea territory, DoubleMetric gauge, Point[] facilities)
    {
        var tree = new SiteTree(facilities, Enumerable.Range(0, facilities.Length));
        return () => new PolygonalClipper(territory, gauge, facilities, tree);
    }

    protected override void Cut(int facility)
    {
        (Point center, Box bounds) = (facilities[facility], Territory.Bounds);
        for (int facet = 0; facet < cones.Length; facet++)
        {
            // No point of the window lies further out in this cone than a corner of its bounds.
            Point normal = gauge.Normals[facet];
            Point corner = new(normal.X > 0 ? bounds.MaxX : bounds.MinX, normal.Y > 0 ? bounds.MaxY : bounds.MinY);
            cones[facet].Reset(1 / Math.Max(normal.Dot(corner - center), Territory.Grain));
        }

        if (MeetRivals(facility))
        {
            for (int facet = 0; facet < cones.Length; facet++)
            {
                AddCone(center, facet);
            }
        }
    }

    /// <summary>Takes the rivals in widening circles. Returns false if an earlier one has the same position.</summary>
    private bool MeetRivals(int facility)
    {
        Point center = facilities[facility];
        double radius = Math.Max(2 * Math.Sqrt(Territory.Area / facilities.Length), Territory.Grain);
        for (double done = -1; done < Reach(); (done, radius) = (radius, Math.Min(2 * radius, Reach())))
        {
            found.Clear();
            rivals.Clear();
            tree.Within(center, 1.001 * radius, found);
            foreach (int rival in found)
            {
                if ((facilities[rival] - center).Norm() is var distance && distance > done && distance <= radius)
                {
                    rivals.Add((distance, rival));
                }
            }

            rivals.Sort();
            foreach ((double distance, int rival) in rivals)
            {
                if (distance == 0 && rival < facility)
                {
                    return false;
                }

                if (distance > 0)
                {
                    Meet(facilities[rival] - center, winsTies: rival < facility);
                }
            }
        }

        return true;
    }

    /// <summary>In Euclidean length, how far away a rival can be and still take something: twice the cell.</summary>
    private double Reach()
    {
        double floor = double.PositiveInfinity;
        foreach (UpperEnvelope cone in cones)
        {
            floor = Math.Min(floor, cone.Floor);
        }

        return 2 * gauge.Radius / floor;
    }

    private void Meet(Point rival, bool winsTies)
    {
        double distance = gauge.Length(rival);
        for (int facet = 0; facet < cones.Length; facet++)
        {
            // At zero the two tie over an area. Seen from the rival this number is exactly negated, so both agree.
            double ahead = gauge.Normals[facet].Dot(rival);
            if (ahead < 0 || (ahead == 0 && !winsTies) || distance * cones[facet].Floor >= 2)
            {
                continue;
            }

            int count = 0;
            for (int other = 0; other < cones.Length; other++)
            {
                if (-gauge.Normals[other].Dot(rival) is > 0 and double behind)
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
        : Math.Max(0, 1 - gauge.Normals[facet].Dot(gauge.Corners[corner]));

    private void AddCone(Point center, int facet)
    {
        (Point first, Point last, double floor) =
            (gauge.Corners[facet], gauge.Corners[After(facet)], cones[facet].Floor);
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
