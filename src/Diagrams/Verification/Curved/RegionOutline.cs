using ExactVoronoi.Arcs;

namespace ExactVoronoi.Verification;

/// <summary>A region's boundary, approximated by chords, for testing whether the region contains a point.</summary>
internal sealed class RegionOutline
{
    private readonly List<(Point From, Point To)> chords = [];

    // How far the chords may be from the curves.
    private readonly double tolerance;

    /// <summary>The tolerance is 1/256 of the perimeter, but no less than the rounding error of a point.</summary>
    public RegionOutline(Region region, double rounding)
    {
        tolerance = Math.Max(region.Faces.Sum(face => face.Perimeter) / 256, rounding);
        foreach (Edge edge in region.Boundary)
        {
            Arc arc = region.Diagram.Evaluator.ArcOf(edge.Index);
            List<Point> path = arc.Sample(tolerance).ConvertAll(arc.At);
            bool reversed = edge != region.Diagram.Edges[edge.Index];
            chords.AddRange(reversed ? path.Skip(1).Zip(path) : path.Zip(path.Skip(1)));
        }
    }

    /// <summary>Whether a point with the given error can be inside the true boundary.</summary>
    public bool MayContain(Point point, double error) => Winding(point) == 1 || Passes(point, tolerance + error);

    /// <summary>How often the rings go counterclockwise around a point.</summary>
    private int Winding(Point point)
    {
        int winding = 0;
        foreach ((Point from, Point to) in chords)
        {
            if (from.Y <= point.Y != to.Y <= point.Y
                && from.X + ((point.Y - from.Y) / (to.Y - from.Y) * (to.X - from.X)) > point.X)
            {
                winding += to.Y > from.Y ? 1 : -1;
            }
        }

        return winding;
    }

    /// <summary>Whether a chord comes within a distance of a point.</summary>
    private bool Passes(Point point, double distance) => chords.Exists(chord =>
    {
        Point along = new(chord.To.X - chord.From.X, chord.To.Y - chord.From.Y);
        Point away = new(point.X - chord.From.X, point.Y - chord.From.Y);
        double share = along == default ? 0 : Math.Clamp(Dot(away, along) / Dot(along, along), 0, 1);
        Point miss = new(away.X - (share * along.X), away.Y - (share * along.Y));
        return Dot(miss, miss) <= distance * distance;
    });

    private static double Dot(Point a, Point b) => (a.X * b.X) + (a.Y * b.Y);
}
