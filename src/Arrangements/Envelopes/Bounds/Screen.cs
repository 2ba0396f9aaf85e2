using ExactVoronoi.Numerics;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// The first filter, in plain doubles and the root chart. A cost is convex, so it lies above its tangent plane: a
/// route is beaten in a patch if that plane lies above another's plane plus the other's bend.
/// </summary>
internal sealed class Screen(FocusSet foci)
{
    // A distance is off by four roundings, a unit vector by eight, and the sums below take fewer than twenty more.
    private const double Slack = 64 * Interval.Roundoff;

    // Beyond this many, the survivors are not compared with each other: halving the patch is cheaper.
    private const int MostCompared = 12;

    private readonly Point[] points = foci.Points;
    private Plane[] planes = new Plane[64];
    private int[] kept = new int[64];

    /// <summary>The routes that may win somewhere in a patch, in their order. The same array if all may.</summary>
    public Route[] Survivors(Route[] routes, in Patch patch)
    {
        if (planes.Length < routes.Length)
        {
            (planes, kept) = (new Plane[2 * routes.Length], new int[2 * routes.Length]);
        }

        int leader = 0;
        for (int i = 0; i < routes.Length; i++)
        {
            SetPlane(ref planes[i], routes[i], patch);
            leader = planes[i].Value < planes[leader].Value ? i : leader;
        }

        int count = 0;
        SetBends(ref planes[leader], patch);
        for (int i = 0; i < routes.Length; i++)
        {
            kept[count] = i;
            count += Beats(planes[leader], planes[i], patch) ? 0 : 1;
        }

        count = count is > 2 and <= MostCompared ? CompareAll(count, leader, patch) : count;
        if (count == routes.Length)
        {
            return routes;
        }

        var survivors = new Route[count];
        for (int i = 0; i < count; i++)
        {
            survivors[i] = routes[kept[i]];
        }

        return survivors;
    }

    /// <summary>The route that is cheapest at a point, or null if doubles cannot tell.</summary>
    public Route? Winner(ReadOnlySpan<Route> routes, double x, double y)
    {
        (double best, double second, double error) = (double.PositiveInfinity, double.PositiveInfinity, 0);
        Route? winner = null;
        foreach (Route route in routes)
        {
            double cost = Distance(route.First, x, y) + route.Inner.Mid + (route.Last < 0 ? 0 : Distance(route.Last, x, y));
            error = route.Inner.Radius > error ? route.Inner.Radius : error;
            if (cost < best)
            {
                (second, best, winner) = (best, cost, route);
            }
            else if (cost < second)
            {
                second = cost;
            }
        }

        return (second * (1 - Slack)) - best > 4 * error ? winner : null;
    }

    private static bool Beats(in Plane winner, in Plane loser, in Patch patch)
    {
        // A shared end bends both costs alike.
        double bend = winner.First == loser.First ? (winner.Last == loser.Last ? 0 : winner.LastBend)
            : winner.First == loser.Last ? winner.LastBend
            : winner.Last == loser.First || winner.Last == loser.Last ? winner.FirstBend
            : winner.FirstBend + winner.LastBend;
        double reach = patch.Reach(Math.Abs(loser.SlopeX - winner.SlopeX), Math.Abs(loser.SlopeY - winner.SlopeY));
        return loser.Value - winner.Value > reach + bend + winner.Error + loser.Error;
    }

    private int CompareAll(int count, int leader, in Patch patch)
    {
        for (int w = 0; w < count; w++)
        {
            if (kept[w] == leader)
            {
                continue;
            }

            ref Plane winner = ref planes[kept[w]];
            SetBends(ref winner, patch);
            int left = 0, position = w;
            for (int i = 0; i < count; i++)
            {
                w = i == position ? left : w;
                kept[left] = kept[i];
                left += Beats(winner, planes[kept[i]], patch) ? 0 : 1;
            }

            count = left;
        }

        return count;
    }

    private void SetPlane(ref Plane plane, Route route, in Patch patch)
    {
        (plane.First, plane.Last) = (route.First, route.Last);
        (plane.Value, plane.SlopeX, plane.SlopeY) = Cone(route.First, patch);
        if (route.Last != Route.NoFocus)
        {
            (double length, double unitX, double unitY) = Cone(route.Last, patch);
            (plane.Value, plane.SlopeX, plane.SlopeY) = (plane.Value + length, plane.SlopeX + unitX, plane.SlopeY + unitY);
        }

        plane.Value += route.Inner.Mid;
        plane.Error = (Slack * (plane.Value + (4 * (patch.HalfX + patch.HalfY)))) + (2 * route.Inner.Radius);
    }

    private void SetBends(ref Plane plane, in Patch patch) =>
        (plane.FirstBend, plane.LastBend) = (Bend(plane.First, patch), plane.Last == Route.NoFocus ? 0 : Bend(plane.Last, patch));

    /// <summary>The most that a distance exceeds its tangent plane by. That excess is convex, so it peaks at a corner.</summary>
    private double Bend(int focus, in Patch patch)
    {
        (double length, double unitX, double unitY) = Cone(focus, patch);
        double x = patch.X - points[focus].X, y = patch.Y - points[focus].Y;
        double Excess(double stepX, double stepY) =>
            Math.Sqrt(((x + stepX) * (x + stepX)) + ((y + stepY) * (y + stepY))) - (unitX * stepX) - (unitY * stepY);
        double most = Greater(Excess(patch.HalfX, patch.HalfY), Excess(-patch.HalfX, -patch.HalfY));
        if (patch.HalfX > 0 && patch.HalfY > 0)
        {
            most = Greater(most, Greater(Excess(patch.HalfX, -patch.HalfY), Excess(-patch.HalfX, patch.HalfY)));
        }

        return most - length;
    }

    private static double Greater(double a, double b) => a > b ? a : b;

    private (double Length, double UnitX, double UnitY) Cone(int focus, in Patch patch)
    {
        double x = patch.X - points[focus].X, y = patch.Y - points[focus].Y, length = Math.Sqrt((x * x) + (y * y));
        double inverse = length > 0 ? 1 / length : 0;
        return (length, x * inverse, y * inverse);
    }

    private double Distance(int focus, double x, double y)
    {
        (x, y) = (x - points[focus].X, y - points[focus].Y);
        return Math.Sqrt((x * x) + (y * y));
    }

    private struct Plane
    {
        public int First, Last;
        public double Value, SlopeX, SlopeY, Error, FirstBend, LastBend;
    }
}
