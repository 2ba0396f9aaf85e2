using ExactVoronoi.Arcs;

namespace ExactVoronoi.Verification;

/// <summary>Directed segments that form rings. Answers are right for points not within rounding of one.</summary>
internal sealed class Chords(double tolerance)
{
    private readonly List<(Point From, Point To)> chords = [];

    /// <summary>How far the chords may stray from the curves they stand for.</summary>
    public double Tolerance => tolerance;

    /// <summary>A rough outline of a region, with a least tolerance.</summary>
    public static Chords Around(Region region, double rounding)
    {
        var outline = new Chords(Math.Max(region.Faces.Sum(face => face.Perimeter) / 256, rounding));
        foreach (Edge edge in region.Boundary)
        {
            Arc arc = region.Diagram.Evaluator.ArcOf(edge.Index);
            outline.Add(arc.Sample(outline.Tolerance).ConvertAll(arc.At), edge != region.Diagram.Edges[edge.Index]);
        }

        return outline;
    }

    /// <summary>Whether a point, which may be off by some error, can be inside the curves.</summary>
    public bool Holds(Point point, double error) => Winding(point) == 1 || Passes(point, tolerance + error);

    public void Add(List<Point> path, bool reversed) =>
        chords.AddRange(reversed ? path.Skip(1).Zip(path) : path.Zip(path.Skip(1)));

    /// <summary>How often the rings go counterclockwise around a point.</summary>
    public int Winding(Point point)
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
    public bool Passes(Point point, double distance) => chords.Exists(chord =>
    {
        Point along = new(chord.To.X - chord.From.X, chord.To.Y - chord.From.Y);
        Point away = new(point.X - chord.From.X, point.Y - chord.From.Y);
        double share = along == default ? 0 : Math.Clamp(Dot(away, along) / Dot(along, along), 0, 1);
        Point miss = new(away.X - (share * along.X), away.Y - (share * along.Y));
        return Dot(miss, miss) <= distance * distance;
    });

    private static double Dot(Point a, Point b) => (a.X * b.X) + (a.Y * b.Y);
}
