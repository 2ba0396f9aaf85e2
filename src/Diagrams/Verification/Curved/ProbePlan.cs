namespace ExactVoronoi.Verification;

/// <summary>Chooses the probes of a curved diagram: the points that are most likely to reveal a missing face.</summary>
internal sealed class ProbePlan(Diagram diagram, RouteDefinition definition, ErrorBounds errors)
{
    private const int GridSide = 12;
    private const int Neighbors = 4;

    private readonly SitePool pool = definition.Pool;

    public Probe[] Probes(CancellationToken cancellation)
    {
        List<DyadicPoint> points = [.. Sites(), .. Grid()];
        foreach (Face face in diagram.Faces)
        {
            cancellation.ThrowIfCancellationRequested();
            points.AddRange(OnRays(face));
            if (double.IsFinite(face.Centroid.X + face.Centroid.Y))
            {
                points.Add(ToUnits(face.Centroid));
            }
        }

        return [.. points.Select(point => new Probe(point, diagram.Sites.Scale))];
    }

    /// <summary>The range of t in which start + t step is between two values.</summary>
    private static (double From, double To) Between(double start, double step, double min, double max) =>
        step > 0 ? ((min - start) / step, (max - start) / step)
        : step < 0 ? ((max - start) / step, (min - start) / step)
        : start >= min && start <= max ? (0, double.PositiveInfinity) : (0, -1);

    private IEnumerable<DyadicPoint> Sites() =>
        pool.Trees.SelectMany(tree => tree.Where(_ => true)).Select(site => (DyadicPoint)pool.Points[site]);

    private IEnumerable<DyadicPoint> Grid()
    {
        Box box = diagram.Window.Bounds;
        double[] shares = [.. Enumerable.Range(0, GridSide).Select(step => (step + 0.5) / GridSide)];
        return from x in shares
               from y in shares
               select (DyadicPoint)ToUnits(new Point(box.MinX + (x * box.Width), box.MinY + (y * box.Height)));
    }

    /// <summary>
    /// Points on rays through a face's bounding box. A tour that ends at another site gains most over this tour on the
    /// ray that leads from this tour's end onward beyond that site. If it barely wins, it does so in a sliver around
    /// that ray.
    /// </summary>
    private IEnumerable<DyadicPoint> OnRays(Face face)
    {
        Box box = Box.Around([.. face.Boundary.Select(edge => ToUnits(edge.Source.Position))]);
        IReadOnlyList<int> tour = face.Region.Sites;
        foreach (int end in definition.IsOpen ? [tour[0]] : new[] { tour[0], tour[^1] })
        {
            Point origin = pool.Points[end];
            IEnumerable<int> nearby = pool.Trees[pool.ClassOf[end]].NearestFirst(pool.Points, origin)
                .Where(site => pool.Points[site] != origin).Take(Neighbors);
            foreach (Point site in nearby.Union(tour).Select(site => pool.Points[site]).Where(site => site != origin))
            {
                (double fromX, double toX) = Between(site.X, site.X - origin.X, box.MinX, box.MaxX);
                (double fromY, double toY) = Between(site.Y, site.Y - origin.Y, box.MinY, box.MaxY);
                (double from, double to) = (Math.Max(Math.Max(fromX, fromY), 0), Math.Min(toX, toY));
                if (from < to)
                {
                    yield return site + (0.5 * (from + to) * ((DyadicPoint)site - origin));
                }
            }
        }
    }

    private Point ToUnits(Point world) => new(world.X * errors.UnitsPerLength, world.Y * errors.UnitsPerLength);
}
