using ExactVoronoi.Curved;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>Three routes whose costs at one point differ by rounding errors alone.</summary>
/// <param name="Scale">The power of two that all coordinates are multiplied by.</param>
/// <param name="Kind">What the routes are.</param>
/// <param name="Offset">How far the point is from the origin. At 0, cells can be far smaller than the errors.</param>
/// <param name="Narrowness">The first stops are within an angle of 2 to the minus this, seen from the point.</param>
/// <param name="Turns">The directions to each first stop and on from it, from 0 to 1.</param>
/// <param name="Distances">How far each first stop is, from 1 to 2.</param>
internal sealed record TieScene(
    int Scale, TieScene.Kinds Kind, int Offset, int Narrowness, double[] Turns, double[] Distances) : IShrinkable
{
    public enum Kinds
    {
        Circles,
        Open,
        SharedEnd,
        Closed,
    }

    public static Input<TieScene> Any => Input.Of(Draw);

    public bool IsValid => Turns.Length == 6 && Turns.Distinct().Count() == 6 && Turns.All(turn => turn is >= 0 and < 1)
        && Distances.Length == 3 && Distances.All(distance => distance is >= 1 and <= 2);

    public Oracle Oracle => new(Scale);

    public Point Point => new(Math.ScaleB(0.3 * Offset, Scale), Math.ScaleB(0.7 * Offset, Scale));

    public static TieScene Draw(Random random) => new(
        Oracle.DrawScale(random),
        (Kinds)random.Next(4),
        random.Pick(0, 0, 1, 100),
        random.Next(2) * random.Next(16),
        Repeat(6, random.NextDouble),
        Repeat(3, () => 1 + random.NextDouble()));

    /// <summary>Route i runs from site i to site i + 3, unless all start from site 0 or are circles.</summary>
    public Route[] Make()
    {
        var sites = new Point[6];
        Point Scaled(double x, double y) => new(Point.X + Math.ScaleB(x, Scale), Point.Y + Math.ScaleB(y, Scale));
        int FirstOf(int route) => Kind == Kinds.SharedEnd ? 0 : route;
        for (int i = 0; i < 3; i++)
        {
            // The leg is as long as makes the rest of the tour, after the first stop, cost what is left of 7.
            double distance = Distances[FirstOf(i)], left = 7 - distance;
            (double sin, double cos) = Math.SinCos(1 + Math.ScaleB(Math.Tau * Turns[FirstOf(i)], -Narrowness));
            (double legSin, double legCos) = Math.SinCos(Math.Tau * Turns[i + 3]);
            double leg = Kind == Kinds.Open ? left
                : ((left * left) - (distance * distance)) / 2 / (left + (distance * ((cos * legCos) + (sin * legSin))));
            sites[i] = Scaled(distance * cos, distance * sin);
            sites[i + 3] = Scaled((distance * cos) + (leg * legCos), (distance * sin) + (leg * legSin));
        }

        // The circles all cost 0 at the point, or a little more or less, so their distances and radii cancel.
        var foci = new FocusSet(sites);
        double Radius(int site) => Math.ScaleB(Distances[site] + (Offset * (Turns[3] - 0.5) / 100), Scale);
        return
        [
            .. Enumerable.Range(0, 3).Select(i => Kind == Kinds.Circles
                ? new Route(foci, i, Radius(i), site => (Rational)Radius(site))
                : new Route(foci, [FirstOf(i), i + 3], Kind == Kinds.Open, foci.Distance(FirstOf(i), i + 3))),
        ];
    }

    /// <summary>A square about the point, whose half side is the scale halved some number of times.</summary>
    public CenteredBox Square(int halvings) =>
        new(Point.X, Point.Y, Math.ScaleB(1, Scale - halvings), Math.ScaleB(1, Scale - halvings));
}
