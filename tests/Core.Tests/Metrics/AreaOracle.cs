using ExactVoronoi.Tests.Numbers;
using ExactVoronoi.Tests.Tours;

namespace ExactVoronoi.Tests.Metrics;

/// <summary>
/// The area of every label under an A-metric, by brute force with 640 binary places: the window is cut into the cones
/// of all sites, and there each label is cut by all others. Numbers below 2^-400 count as zero.
/// </summary>
internal sealed class AreaOracle
{
    private readonly (Fixed X, Fixed Y)[] sites;
    private readonly (Fixed X, Fixed Y)[] corners;
    private readonly (Fixed X, Fixed Y)[] normals;
    private readonly (int[] Sites, int[] Weights, Fixed Constant)[] labels;

    public AreaOracle(Scenario scenario, Model model)
    {
        sites = Array.ConvertAll(scenario.Sites, site => ((Fixed)site.X, (Fixed)site.Y));
        corners = [.. model.Metric.Corners.Select(corner => (Fixed.Of(corner.X), Fixed.Of(corner.Y)))];
        normals = [.. corners.Zip([.. corners[1..], corners[0]], (u, v) =>
            ((v.Y - u.Y) / ((u.X * v.Y) - (u.Y * v.X)), (u.X - v.X) / ((u.X * v.Y) - (u.Y * v.X))))];
        labels = [.. Labels(model, MetricScene.ClassesOf(scenario))];
        foreach ((Point[] ring, int index) in scenario.Polygons.SelectMany(
            rings => rings.Select((ring, i) => (ring, i))))
        {
            List<(Fixed X, Fixed Y)> polygon = [.. ring.Select(point => ((Fixed)point.X, (Fixed)point.Y))];
            Divide(polygon, [], (index == 0 ? 1 : -1) * Area(polygon).Sign);
        }
    }

    /// <summary>By label, as its sites joined by commas.</summary>
    public Dictionary<string, Fixed> Areas { get; } = [];

    public static int Sign(Fixed value) => value.Scaled.GetBitLength() < 240 ? 0 : value.Sign;

    /// <summary>The first of the cheapest labels at a point.</summary>
    public int[] Best(Point point)
    {
        Fixed[] distances = Array.ConvertAll(sites, site => Length(point.X - site.X, point.Y - site.Y));
        return labels.Select(label => (label.Sites, Cost: label.Sites.Zip(label.Weights)
                .Aggregate(label.Constant, (sum, term) => sum + (term.Second * distances[term.First]))))
            .Aggregate((best, next) => Sign(next.Cost - best.Cost) < 0 ? next : best).Sites;
    }

    private static Fixed Area(List<(Fixed X, Fixed Y)> ring) => ring.Zip(ring.Skip(1).Concat(ring.Take(1)))
        .Aggregate(
            default(Fixed), (sum, side) => sum + (side.First.X * side.Second.Y) - (side.First.Y * side.Second.X)) / 2;

    /// <summary>
    /// The part of a ring where a x + b y + c is not positive. It may have bridges, which have no area.
    /// </summary>
    private static List<(Fixed X, Fixed Y)> Clip(List<(Fixed X, Fixed Y)> ring, Fixed a, Fixed b, Fixed c)
    {
        List<Fixed> values = ring.ConvertAll(point => (a * point.X) + (b * point.Y) + c);
        List<(Fixed X, Fixed Y)> kept = [];
        for (int i = 0; i < ring.Count && values.Exists(value => Sign(value) < 0); i++)
        {
            int next = (i + 1) % ring.Count;
            kept.AddRange(Sign(values[i]) <= 0 ? [ring[i]] : []);
            if (Sign(values[i]) * Sign(values[next]) < 0)
            {
                Fixed share = values[i] / (values[i] - values[next]);
                kept.Add((ring[i].X + (share * (ring[next].X - ring[i].X)),
                    ring[i].Y + (share * (ring[next].Y - ring[i].Y))));
            }
        }

        return kept;
    }

    private Fixed Length(Fixed x, Fixed y) =>
        normals.Select(normal => (normal.X * x) + (normal.Y * y)).MaxBy(length => length.Scaled);

    private IEnumerable<int[]> Sequences(int length) => length == 0 ? [[]] : Sequences(length - 1).SelectMany(start =>
        Enumerable.Range(0, sites.Length).Except(start).Select(site => (int[])[.. start, site]));

    /// <summary>All labels in lexicographic order, with the weights of their sites' distances.</summary>
    private IEnumerable<(int[], int[], Fixed)> Labels(Model model, string[] classes)
    {
        IEnumerable<string> ClassesIn(int[] label) => label.Select(site => classes[site]);
        (int[], int[], Fixed) Weighted(int[] label, Func<int, int> weight) =>
            (label, [.. label.Select((_, i) => weight(i))], 0);
        return model switch
        {
            NearestModel or FarthestModel =>
                Sequences(1).Select(label => Weighted(label, _ => model is NearestModel ? 1 : -1)),
            OrderModel set => Sequences(set.Order).Where(label => label.Order().SequenceEqual(label))
                .Select(label => Weighted(label, _ => 1)),
            OrderedModel list => Sequences(list.Order).Select(label => Weighted(label, place => list.Order - place)),
            MultipleModel multiple => Sequences(multiple.Classes.Count)
                .Where(label => ClassesIn(label).SequenceEqual(multiple.Classes))
                .Select(label => Weighted(label, _ => 1)),
            _ =>
                from tours in (TourModel[])[(TourModel)model]
                from label in Sequences(tours.Stops)
                where tours.HasFixedOrder ? ClassesIn(label).SequenceEqual(tours.Classes)
                    : tours.Classes.Count == 0 || ClassesIn(label).Distinct().Count() == tours.Stops
                select (
                    label,
                    label.Select((_, i) => i == 0 || (i == label.Length - 1 && !tours.IsOpen) ? 1 : 0).ToArray(),
                    label.Zip(label[1..], (a, b) => Length(sites[a].X - sites[b].X, sites[a].Y - sites[b].Y))
                        .Aggregate((sum, leg) => sum + leg)),
        };
    }

    /// <summary>Goes through the cones of the next site, in a part where the earlier sites have these facets.</summary>
    private void Divide(List<(Fixed X, Fixed Y)> part, int[] facets, int sign)
    {
        if (facets.Length == sites.Length)
        {
            Share(part, facets, sign);
            return;
        }

        (Fixed x, Fixed y) = sites[facets.Length];
        for (int facet = 0; facet < corners.Length; facet++)
        {
            ((Fixed X, Fixed Y) u, (Fixed X, Fixed Y) v) = (corners[facet], corners[(facet + 1) % corners.Length]);
            if (Clip(
                Clip(part, u.Y, -u.X, (u.X * y) - (u.Y * x)), -v.Y, v.X, (v.Y * x) - (v.X * y)) is { Count: > 2 } cone)
            {
                Divide(cone, [.. facets, facet], sign);
            }
        }
    }

    private void Share(List<(Fixed X, Fixed Y)> part, int[] facets, int sign)
    {
        (Fixed A, Fixed B, Fixed C)[] planes = [.. facets.Select((facet, site) => (
            normals[facet].X, normals[facet].Y,
            -(normals[facet].X * sites[site].X) - (normals[facet].Y * sites[site].Y)))];
        (Fixed A, Fixed B, Fixed C)[] costs =
            Array.ConvertAll(labels, label => label.Sites.Zip(label.Weights).Aggregate(
            (A: default(Fixed), B: default(Fixed), C: label.Constant),
            (sum, term) => (
                new(sum.A.Scaled + (term.Second * planes[term.First].A.Scaled)),
                new(sum.B.Scaled + (term.Second * planes[term.First].B.Scaled)),
                new(sum.C.Scaled + (term.Second * planes[term.First].C.Scaled)))));

        // Meeting the cheap labels first empties most regions at once.
        int[] candidates = [.. Enumerable.Range(0, costs.Length)
            .OrderBy(i => ((costs[i].A * part[0].X) + (costs[i].B * part[0].Y) + costs[i].C).Scaled)];
        for (int label = 0; label < costs.Length; label++)
        {
            List<(Fixed X, Fixed Y)> region = part;
            foreach (int other in candidates.TakeWhile(_ => region is not []))
            {
                (Fixed a, Fixed b, Fixed c) =
                    (costs[label].A - costs[other].A, costs[label].B - costs[other].B, costs[label].C - costs[other].C);
                region =
                    Sign(a) != 0 || Sign(b) != 0 || Sign(c) != 0 ? Clip(region, a, b, c) : label <= other ? region : [];
            }

            string name = string.Join(',', labels[label].Sites);
            Areas[name] = Areas.GetValueOrDefault(name) + (region is [] ? 0 : sign * Area(region));
        }
    }
}
