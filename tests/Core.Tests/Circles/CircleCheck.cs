using ExactVoronoi.Tests.Numbers;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Circles;

/// <summary>Compares a diagram of circles with brute force in <see cref="Fixed"/>.</summary>
internal sealed class CircleCheck(CircleScene scene, Diagram diagram)
{
    // Far above the oracle's rounding, and far below any difference that these inputs can make.
    private const double Tie = 1e-150;

    private static readonly double[] Parameters = [0.07, 0.5, 0.93];

    private readonly IReadOnlyList<UnresolvedSpot> spots = diagram.Certificate.Unresolved;
    private readonly double size = diagram.Window.Bounds.Diagonal;
    private readonly (Fixed X, Fixed Y, Fixed Radius)[] circles = Array.ConvertAll(scene.Circles, circle => (
        Fixed.Of(scene.Exact(circle.X)), Fixed.Of(scene.Exact(circle.Y)), Fixed.Of(scene.Exact(circle.Radius))));

    /// <summary>The first fault, or null.</summary>
    public string? Fault()
    {
        diagram.CheckInvariants();
        return Regions().Concat(Vertices()).Concat(Edges()).Concat(Probes()).Concat(Areas()).FirstOrDefault();
    }

    private static IEnumerable<int> SitesAt(Edge edge) =>
        new[] { edge.Left, edge.Right }.OfType<Face>().Select(face => face.Region.Index);

    private Fixed Cost(int site, Fixed x, Fixed y) =>
        Fixed.Hypot(x - circles[site].X, y - circles[site].Y) - circles[site].Radius;

    /// <summary>The circles within 1e-9 of the cheapest by doubles, and each one's excess over the cheapest.</summary>
    private Dictionary<int, double> Excess(Fixed x, Fixed y)
    {
        (double nearX, double nearY) = (x.ToDouble(), y.ToDouble());
        (double Cost, double Error)[] approx = Array.ConvertAll(scene.Circles, circle =>
            (double.Hypot(nearX - circle.X, nearY - circle.Y) - circle.Radius, 1e-9 * (1 + circle.Radius)));
        double limit = approx.Min(one => one.Cost + one.Error);
        (int Site, Fixed Cost)[] close = [.. Enumerable.Range(0, approx.Length)
            .Where(site => approx[site].Cost - approx[site].Error <= limit).Select(site => (site, Cost(site, x, y)))];
        Fixed least = close.MinBy(one => one.Cost.Scaled).Cost;
        return close.ToDictionary(one => one.Site, one => (one.Cost - least).ToDouble());
    }

    private bool AllWin(IEnumerable<int> sites, Fixed x, Fixed y, double allowance) =>
        Excess(x, y) is var excess && sites.All(site => excess.GetValueOrDefault(site, 1) <= allowance);

    /// <summary>A circle has no face if it is within another, and has one if not and its center is inside.</summary>
    private IEnumerable<string> Regions()
    {
        if (diagram.Regions.Count != circles.Length || spots.Any(spot => !(spot.Size <= 1e-40 * size)))
        {
            yield return $"{diagram.Regions.Count} regions, and the spots {string.Join(", ", spots)}";
        }

        foreach ((int site, Region region) in diagram.Regions.Index())
        {
            Dictionary<int, double> excess = Excess(circles[site].X, circles[site].Y);
            bool hidden = excess.GetValueOrDefault(site, 1) > Tie || excess.Any(other => other.Value < Tie
                && (circles[other.Key] == circles[site] ? other.Key < site : other.Key != site
                    && (circles[other.Key].Radius - circles[site].Radius).Sign > 0));
            bool isInside = diagram.TryLocate(diagram.Sites.ExactAt(site), out _);
            if (region.Sites.Single() != site || (hidden ? region.Faces.Count > 0 : isInside && !(region.Area > 0)))
            {
                yield return $"{region} has {region.Faces.Count} faces, and is hidden: {hidden}";
            }
        }
    }

    private IEnumerable<string> Vertices() =>
        from vertex in diagram.Vertices
        let place = vertex.PositionTo(64)
        let merged = spots.Any(spot =>
            double.Hypot(spot.Center.X - vertex.Position.X, spot.Center.Y - vertex.Position.Y) < 1e-14)
        where !AllWin(vertex.Edges.SelectMany(SitesAt), Fixed.Of(place.X), Fixed.Of(place.Y), merged ? 1e-37 : 1e-60)
        select $"at the vertex {vertex.Position} a circle is not the nearest";

    private IEnumerable<string> Edges() =>
        from edge in diagram.Edges
        from point in Parameters.Select(edge.PointAt)
        where !AllWin(SitesAt(edge), point.X, point.Y, 1e-12)
        select $"on {edge} at {point} a circle is not the nearest";

    /// <summary>Exact points on the lines through two centers, where slivers and ties are.</summary>
    private IEnumerable<string> Probes()
    {
        var random = new Random(circles.Length);
        for (int probe = 0; probe < 40; probe++)
        {
            ExactPoint a = diagram.Sites.ExactAt(random.Next(circles.Length));
            ExactPoint b = diagram.Sites.ExactAt(random.Next(circles.Length));
            ERational along = ERational.Create(random.Next(-16, 25), 8);
            var point = new ExactPoint(a.X + (along * (b.X - a.X)), a.Y + (along * (b.Y - a.Y)));
            if (diagram.TryLocate(point, out Region region)
                && !AllWin([region.Index], Fixed.Of(point.X), Fixed.Of(point.Y), Tie))
            {
                yield return $"at {point.ToPoint()} the diagram has {region}";
            }
        }

        Point[] points = [.. diagram.Sites.Take(12), .. Enumerable.Range(0, 12).Select(_ =>
            new Point(random.Next(-8, 49) / 4.0, random.Next(-8, 49) / 4.0))];
        foreach ((Point point, Choice choice) in points.Zip(
            Voronoi.Locate(scene.Centers, scene.Model, points, new BuildOptions { Threads = 1 })))
        {
            int best = Excess(point.X, point.Y).Where(one => one.Value < Tie).Min(one => one.Key);
            if (choice.Sites.Single() != best
                || Math.Abs((Fixed.Of(choice.ExactCost) - Cost(best, point.X, point.Y)).ToDouble()) > Tie)
            {
                yield return $"at {point} the choice is {choice.Sites[0]} at {choice.Cost}, not {best}";
            }
        }
    }

    private IEnumerable<string> Areas()
    {
        double total = diagram.Regions.Sum(region => region.Area);
        if (!(Math.Abs(total - scene.Window.Area) <= 1e-9 * total) || diagram.Faces.Any(face => !(face.Area > 0)))
        {
            yield return $"the areas add up to {total}, not {scene.Window.Area}, or one is not positive";
        }
    }
}
