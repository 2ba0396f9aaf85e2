using System.Collections.Concurrent;

namespace ExactVoronoi.Curved;

/// <summary>The way from sites to a Euclidean diagram of tours, and to the shortest tour from one point.</summary>
internal static class TourBuild
{
    // Finding the candidates and vertices takes about this share of the time, and joining them the rest.
    private const double SearchShare = 0.75;

    public static Diagram Run(PointSet sites, TourRule rule, Window window, BuildOptions options)
    {
        using var context = new SearchContext(new TourSites(sites, rule), options.CancellationToken);
        var outline = Outline.Of(window, sites.Scale);
        var progress = new ProgressMeter(options.Progress);
        var partition = new RoutePartition(
            CrowdedCellSearch.Root(context, outline.Surround),
            outline,
            point => window.Contains(sites.Scale.ToWorld((RationalPoint)point)),
            options.Threads,
            progress.Part(SearchShare),
            options.CancellationToken);
        Envelope envelope = EnvelopeBuilder.Build(
            context.Sites.Foci, outline, partition.TilesWithSpecials(), sites.Scale, options.Threads,
            progress.Part(1 - SearchShare), options.CancellationToken, partition);
        partition.ForgetSpecials();
        progress.Finish();
        return envelope.ToDiagram(sites, window, options.Threads);
    }

    public static Func<ExactPoint, Choice> Chooser(PointSet sites, TourRule rule)
    {
        var usable = new TourSites(sites, rule);
        var contexts = new ConcurrentBag<SearchContext>();
        return world =>
        {
            RationalPoint point = sites.Scale.ToUnits(world.Value);
            (Interval x, Interval y) = (point.X.ToInterval(), point.Y.ToInterval());
            SearchContext context = contexts.TryTake(out SearchContext? idle) ? idle
                : new SearchContext(usable, CancellationToken.None);
            var cell = Quadrilateral.Of(new Box(x.Low, y.Low, x.High, y.High));
            Route best = Route.Cheapest(CandidateSiteSearch.ListAll(context, cell, null).ToRoutes(), point)[0];
            contexts.Add(context);
            return new Choice(best.Sites, best.ExactCost(point).Times(sites.Scale.Unit));
        };
    }
}
