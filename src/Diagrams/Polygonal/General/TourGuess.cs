using ExactVoronoi.Curved;

namespace ExactVoronoi.Polygonal;

/// <summary>Finds a short tour by local search. How short it is affects speed alone.</summary>
internal sealed class TourGuess(Point home, int[] sites, TourSites rules, MetricDistances metric)
{
    private const int MostRounds = 4;
    private const int Starts = 3;

    /// <summary>A tour from a home through some of the sites, of which there must be enough for one.</summary>
    public static Candidate From(Point home, int[] sites, TourSites rules, MetricDistances metric)
    {
        var search = new TourGuess(home, sites, rules, metric);
        int[] stops =
            sites.OrderBy(site => search.Way(-1, site)).Take(Starts).Select(search.Grow).MinBy(search.Length)!;
        AffineForm inner = stops.Zip(stops[1..], metric.Leg).Aggregate((sum, leg) => sum + leg);
        return new Candidate(stops, !rules.Rule.IsOpen, inner);
    }

    private int[] Grow(int seed)
    {
        List<int> stops = [seed];
        while (stops.Count < rules.Rule.Stops)
        {
            InsertCheapest(stops);
        }

        for (int round = 0; round < MostRounds; round++)
        {
            double before = Length([.. stops]);
            foreach (int stop in stops.ToArray())
            {
                stops.Remove(stop);
                InsertCheapest(stops);
            }

            round = Length([.. stops]) < before ? round : MostRounds;
        }

        return [.. stops];
    }

    private void InsertCheapest(List<int> stops)
    {
        (double least, int best, int at) = (double.PositiveInfinity, -1, 0);
        for (int place = 0; place <= stops.Count; place++)
        {
            (int before, int after) = (place == 0 ? -1 : stops[place - 1], place == stops.Count ? -1 : stops[place]);
            double direct = Way(before, after);
            foreach (int site in sites)
            {
                if (Way(before, site) + Way(site, after) - direct is var detour && (detour < least || best < 0)
                    && Fits(site, stops, before, after))
                {
                    (least, best, at) = (detour, site, place);
                }
            }
        }

        stops.Insert(at, best);
    }

    private bool Fits(int site, List<int> stops, int before, int after)
    {
        int[] kinds = rules.ClassOf;
        return rules.Rule.HasFixedOrder
            ? (before < 0 || kinds[before] < kinds[site]) && (after < 0 || kinds[site] < kinds[after])
            : !stops.Exists(stop => rules.HasClasses ? kinds[stop] == kinds[site] : stop == site);
    }

    private double Length(int[] stops) => stops.Prepend(-1).Zip(stops.Append(-1), Way).Sum();

    /// <summary>The length of a leg, where -1 is the home.</summary>
    private double Way(int from, int to)
    {
        (Point a, Point b) = (from < 0 ? home : metric.Points[from], to < 0 ? home : metric.Points[to]);
        return to < 0 && rules.Rule.IsOpen ? 0 : metric.Ball.ApproxLength(b.X - a.X, b.Y - a.Y);
    }
}
