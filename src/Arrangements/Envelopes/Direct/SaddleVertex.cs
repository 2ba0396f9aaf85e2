using ExactVoronoi.Arcs;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// Records a <see cref="Saddle"/> in a tile, with its four arcs out to a distance within which nothing else happens.
/// There each crosses a segment, which serves as a piece of a cut.
/// </summary>
internal sealed class SaddleVertex(RouteSketcher sketcher, List<Tip> tips)
{
    /// <summary>Adds a vertex and four tips, if two routes have a saddle in a pinch and win alone there.</summary>
    /// <param name="cell">The tile's cell.</param>
    /// <param name="found">The routes and the small box.</param>
    /// <param name="owner">The vertex's number in the tile.</param>
    public bool TryAdd(RouteCell cell, in Pinch found, int owner)
    {
        (Route first, Route second, Box place) = (cell.Routes[found.First], cell.Routes[found.Second], found.Place);
        if (!WinAlone(cell.Routes, first, second, place) ||
            Array.Find(new BisectorFacts(first, second).Saddles, known => known.IsIn(place)) is not { } saddle)
        {
            return false;
        }

        double reach = Math.Min(saddle.MostReach, Room(cell.Box, found) / 4);
        if (!(reach > place.Width + place.Height))
        {
            return false;
        }

        sketcher.AddVertex(VertexRecord.Of(new VertexDefinition.Exact(saddle.Center)));
        bool enters = true;
        foreach ((Frame frame, Box wedge) in saddle.Sectors(reach, onGainLine: true, side: 1))
        {
            (Route before, Route after) = enters ? (first, second) : (second, first);
            var bearing = new Bearing(
                new Point(frame.Origin.X.ToDouble(), frame.Origin.Y.ToDouble()),
                frame.Direction.X.ToDouble(),
                frame.Direction.Y.ToDouble());
            (double low, double high) =
                bearing.Narrow(before, after, wedge.MaxX, wedge.MaxY, Math.Min(wedge.MaxX, wedge.MaxY) / (1 << 14));
            if (low == wedge.MinY || high == wedge.MaxY)
            {
                return false;
            }

            (Box span, Box local) = (new(wedge.MaxX, low, wedge.MaxX, high), bearing.Around(wedge.MaxX, (low, high)));
            var crossing = new Crossing<Route>(
                sketcher.NextCrossingId(), before, after, Contest.NoWall, enters, frame, span, local);
            sketcher.AddSpoke(new Mark<Route>(crossing, 0, Forward: true), frame, wedge, GuideShape.Wedge);
            tips.Add(new Tip(found.First, found.Second, !enters, crossing.Id, owner, local, crossing));
            enters = !enters;
        }

        return true;
    }

    /// <summary>A difference of two costs has a slope of 4 at most.</summary>
    private static bool WinAlone(Route[] routes, Route first, Route second, Box place)
    {
        (double x, double y) = place.Center;
        double cost = first.RoughCost(x, y);
        double bar = cost + (Facet.Slack * ((2 * cost) + Math.Abs(x) + Math.Abs(y))) +
            (4 * (place.Width + place.Height));
        return Array.TrueForAll(routes, route => route == first || route == second || route.RoughCost(x, y) > bar);
    }

    /// <summary>A lower bound of the distance to the tile's border and to the curve's other vertices.</summary>
    private double Room(in Box box, in Pinch found)
    {
        Box place = found.Place;
        double room = Math.Min(
            Math.Min(place.MinX - box.MinX, box.MaxX - place.MaxX),
            Math.Min(place.MinY - box.MinY, box.MaxY - place.MaxY));
        foreach (Tip tip in tips)
        {
            if (tip.Owner != 0 && tip.Left == found.First && tip.Right == found.Second)
            {
                room = Math.Min(room, Math.Max(
                    Math.Max(tip.Place.MinX - place.MaxX, place.MinX - tip.Place.MaxX),
                    Math.Max(tip.Place.MinY - place.MaxY, place.MinY - tip.Place.MaxY)));
            }
        }

        return room;
    }
}
