using ExactVoronoi.Arcs;

namespace ExactVoronoi.Formats.Planes;

/// <summary>
/// The area on the ellipsoid of a region of a local plane: its area in the plane, times the mean over it of the
/// ground's share. That is nearly constant, so its mean over a rough polygon is good to about 1e-7.
/// </summary>
internal static class GroundArea
{
    // The share changes by r / R² for each meter at r from the center. So chords that stray by s change its mean by
    // about 2 s r / R², whatever the region's size. This is s times r, in square meters, for a change of 1e-8.
    private const double StrayTimesReach = 2e5;

    // In meters. The share at the centroid is within (perimeter / R)² / 32 of the mean, which is 1e-7 up to here.
    private const double ShortPerimeter = 11_000;

    // Radon's rule for a triangle, exact to the fifth degree: the shares of the second and third corner, and a weight.
    private static readonly (double U, double V, double Weight)[] Nodes =
        [(1 / 3.0, 1 / 3.0, 9 / 40.0), .. Orbit(Math.Sqrt(15)), .. Orbit(-Math.Sqrt(15))];

    public static double Of(Region region, LocalPlane plane) =>
        region.Faces.Sum(face => Of(region.Diagram, face, plane));

    private static double Of(Diagram diagram, Face face, LocalPlane plane)
    {
        Point apex = face.Centroid;
        if (face.Area == 0 || !double.IsFinite(apex.X + apex.Y))
        {
            return face.Area;
        }

        double atApex = plane.GroundShareAt(apex), excess = 0, least = 0, most = 0;
        if (face.Perimeter < ShortPerimeter)
        {
            return face.Area * atApex;
        }

        // A fan of signed triangles from any point adds up to the face, whatever its shape and holes.
        foreach (Edge edge in face.Boundary)
        {
            Point[] path = Trace(diagram, edge);
            for (int i = 1; i < path.Length; i++)
            {
                excess += ExcessOver(path[i - 1], path[i]);
            }
        }

        // The polygon of a sliver is no guide to it, but a mean lies among the values.
        return (face.Area * atApex) + Math.Clamp(excess, face.Area * least, face.Area * most);

        double ExcessOver(Point from, Point to)
        {
            Point a = new(from.X - apex.X, from.Y - apex.Y), b = new(to.X - apex.X, to.Y - apex.Y);
            double mean = 0;
            foreach ((double u, double v, double weight) in Nodes)
            {
                var node = new Point(apex.X + (u * a.X) + (v * b.X), apex.Y + (u * a.Y) + (v * b.Y));
                double above = plane.GroundShareAt(node) - atApex;
                mean += weight * above;
                (least, most) = (Math.Min(least, above), Math.Max(most, above));
            }

            return mean * ((a.X * b.Y) - (a.Y * b.X)) / 2;
        }
    }

    private static Point[] Trace(Diagram diagram, Edge edge)
    {
        (Point from, Point to) = (edge.Source.Position, edge.Target.Position);
        double tolerance = StrayTimesReach / (Math.Abs(from.X) + Math.Abs(from.Y) + edge.Length + 1);

        // A path lies within the ellipse that has its ends as foci and its length as the long axis.
        double squaredChord = ((to.X - from.X) * (to.X - from.X)) + ((to.Y - from.Y) * (to.Y - from.Y));
        if ((edge.Length * edge.Length) - squaredChord <= 4 * tolerance * tolerance)
        {
            return [from, to];
        }

        Arc arc = diagram.Evaluator.ArcOf(edge.Index);
        IEnumerable<Point> points = arc.Sample(tolerance).Select(arc.At);
        return [.. edge == diagram.Edges[edge.Index] ? points : points.Reverse()];
    }

    private static (double, double, double)[] Orbit(double root)
    {
        double near = (6 + root) / 21, far = 1 - (2 * near), weight = (155 + root) / 1200;
        return [(near, near, weight), (near, far, weight), (far, near, weight)];
    }
}
