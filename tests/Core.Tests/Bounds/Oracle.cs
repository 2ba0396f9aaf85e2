using ExactVoronoi.Curved;
using ExactVoronoi.Numerics;
using ExactVoronoi.Tests.Numbers;
using Place = (ExactVoronoi.Tests.Numbers.Fixed X, ExactVoronoi.Tests.Numbers.Fixed Y);

namespace ExactVoronoi.Tests.Bounds;

/// <summary>Costs of routes to 640 binary places. All its lengths are divided by 2 to the power of the scale.</summary>
internal readonly record struct Oracle(int Scale)
{
    /// <summary>Exceeds the oracle's own error.</summary>
    private static readonly Fixed Error = Math.ScaleB(1, -560);

    /// <summary>The power of two of a scene whose coordinates range from about 1e-50 to 1e30.</summary>
    public static int DrawScale(Random random) => random.Pick(-166, 88, random.Next(-166, 89));

    public static Fixed Abs(Fixed value) => value.Sign < 0 ? -value : value;

    /// <summary>The sign, with 0 for what the oracle cannot tell from zero.</summary>
    public static int Sign(Fixed value) => (Abs(value) - Error).Sign > 0 ? value.Sign : 0;

    public static void AssertAtMost(Fixed value, Fixed bound)
    {
        if (Sign(value - bound) > 0)
        {
            Assert.Fail($"{value.ToDouble()} exceeds its bound {bound.ToDouble()}.");
        }
    }

    /// <summary>For a quantity that does not change with the scale, such as a slope.</summary>
    public static void AssertHolds(Interval enclosure, Fixed truth) =>
        AssertAtMost(Abs(truth - enclosure.Mid), enclosure.Radius);

    public Fixed Of(double length) => Math.ScaleB(length, -Scale);

    public Place Of(Point point) => (Of(point.X), Of(point.Y));

    public Fixed Distance(Point site, Place at) => Fixed.Hypot(at.X - Of(site.X), at.Y - Of(site.Y));

    /// <summary>The gradient of the distance to a site, and zero at the site.</summary>
    public Place Unit(Point site, Place at) => Distance(site, at) is { Sign: > 0 } distance
        ? ((at.X - Of(site.X)) / distance, (at.Y - Of(site.Y)) / distance)
        : default;

    /// <summary>A route of one stop is a circle, whose radius must be a double.</summary>
    public Fixed Cost(Route route, Place at)
    {
        Point[] path = Array.ConvertAll(route.Sites, site => route.Foci.Points[site]);
        Fixed cost = Distance(path[0], at) + (path.Length == 1 ? Of(route.Inner.Mid) : 0);
        for (int stop = 1; stop < path.Length; stop++)
        {
            cost += Distance(path[stop - 1], Of(path[stop]));
        }

        return route.Last == Route.NoFocus ? cost : cost + Distance(path[^1], at);
    }

    public Place Gradient(Route route, Place at)
    {
        Place first = Unit(route.Foci.Points[route.First], at);
        Place last = route.Last == Route.NoFocus ? default : Unit(route.Foci.Points[route.Last], at);
        return (first.X + last.X, first.Y + last.Y);
    }

    /// <summary>The first route's cost less the second's, and the gradient of that.</summary>
    public (Fixed Value, Fixed X, Fixed Y) Difference(Route first, Route second, Place at)
    {
        (Place one, Place other) = (Gradient(first, at), Gradient(second, at));
        return (Cost(first, at) - Cost(second, at), one.X - other.X, one.Y - other.Y);
    }

    /// <summary>The indices of the cheapest routes at a point.</summary>
    public int[] Winners(Route[] routes, Place at)
    {
        Oracle oracle = this;
        Fixed[] costs = Array.ConvertAll(routes, route => oracle.Cost(route, at));
        Fixed least = costs.MinBy(cost => cost.Scaled);
        return [.. Enumerable.Range(0, routes.Length).Where(i => Sign(costs[i] - least) == 0)];
    }

    /// <summary>The point near a start at which the first three routes tie, by Newton's method.</summary>
    public Place? Tie(Route[] routes, Place at)
    {
        for (int step = 0; step < 8; step++)
        {
            (var g, var h) = (Difference(routes[1], routes[0], at), Difference(routes[2], routes[0], at));
            Fixed determinant = (g.X * h.Y) - (g.Y * h.X);
            if (determinant.Sign == 0)
            {
                break;
            }

            Place move =
                (((h.Value * g.Y) - (g.Value * h.Y)) / determinant, ((g.Value * h.X) - (h.Value * g.X)) / determinant);
            at = (at.X + move.X, at.Y + move.Y);
            if ((Abs(move.X) + Abs(move.Y) - 1e-40).Sign < 0)
            {
                return at;
            }
        }

        return null;
    }
}
