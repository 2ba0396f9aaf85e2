namespace ExactVoronoi.Space;

/// <summary>
/// For each site, a superset of its Delaunay neighbors, found by incremental insertion in a pseudorandom order. It
/// replaces the k-d tree where bounding boxes prune nothing, as for sites on a sphere, whose center is near every cell.
/// The cells that a new site takes from are connected and include that of its nearest site. So it is enough to start
/// there, and to try the neighbors of each site that cuts. The box is widened to hold every site, so that no cell
/// vanishes.
/// </summary>
internal sealed class NeighborGraph
{
    private readonly SpaceFrame frame;
    private readonly Polyhedron shape;
    private readonly Skeleton skeleton;
    private readonly List<Image>[] lists;

    // By site: the length past which its list is reduced to the true neighbors.
    private readonly int[] limits;
    private readonly HashSet<Image> tried = [];
    private readonly Queue<Image> cutters = new();

    /// <param name="frame">The sites.</param>
    /// <param name="tree">The distinct ones, in an order that keeps near ones together.</param>
    /// <param name="work">Where progress goes.</param>
    public NeighborGraph(SpaceFrame frame, SpaceTree tree, ProgressScope work)
    {
        this.frame = frame.Widened();
        skeleton = new Skeleton(shape = new Polyhedron(this.frame));
        (lists, limits) = (new List<Image>[frame.Count], new int[frame.Count]);

        // Each round has about three times as many sites as all earlier ones together. Within a round the sites keep
        // the tree's order, which keeps the walks to the nearest site short.
        int[] order = [.. tree.Entries.Select(entry => entry.Site).OrderByDescending(RoundOf)];
        lists[order[0]] = [];
        for (int i = 1; i < order.Length; i++)
        {
            Insert(order[i], order[i - 1]);
            work.Advance(1.0 / order.Length);
        }
    }

    /// <summary>Finishes the cell that a polyhedron was reset to. Thread-safe once the graph is built.</summary>
    public void Cut(Polyhedron cell)
    {
        foreach (Image image in lists[cell.Site])
        {
            if (!cell.IsEmpty)
            {
                cell.Cut(cell.Frame.HalfSpace(cell.Site, image));
            }
        }
    }

    private static int RoundOf(int site)
    {
        uint hash = (uint)(site + 1) * 2654435761u;
        return (int)uint.LeadingZeroCount((hash ^ (hash >> 15)) * 2246822519u) / 2;
    }

    /// <summary>A neighbor's neighbor. A shift of two periods is replaced by the nearer shift of one.</summary>
    private static Image Follow(Image first, Image then) =>
        new(then.Site, AddShifts(first.X, then.X), AddShifts(first.Y, then.Y), AddShifts(first.Z, then.Z));

    private static sbyte AddShifts(int a, int b) => (sbyte)Math.Sign(a + b);

    private void Insert(int site, int start)
    {
        shape.Reset(site);
        tried.Clear();
        Try(WalkFrom(new Image(start)));
        while (cutters.TryDequeue(out Image cutter))
        {
            foreach (Image image in Around(cutter))
            {
                Try(image);
            }
        }

        Image[] neighbors = [.. StoreNeighbors()];
        foreach (Image neighbor in neighbors)
        {
            lists[neighbor.Site].Add(new Image(site, (sbyte)-neighbor.X, (sbyte)-neighbor.Y, (sbyte)-neighbor.Z));
        }

        foreach (Image neighbor in neighbors)
        {
            if (lists[neighbor.Site].Count > limits[neighbor.Site])
            {
                shape.Reset(neighbor.Site);
                Cut(shape);
                StoreNeighbors();
            }
        }
    }

    private void Try(Image image)
    {
        if (tried.Add(image) && shape.Cut(frame.HalfSpace(shape.Site, image)))
        {
            cutters.Enqueue(image);
        }
    }

    /// <summary>Sets the list of the polyhedron's site to the other sites beyond its faces.</summary>
    private List<Image> StoreNeighbors()
    {
        skeleton.Update();
        List<Image> list = lists[shape.Site] = [.. skeleton.Faces
            .Select(plane => shape.Plane(plane).Beyond)
            .Where(image => !image.IsWall && image.Site != shape.Site)];
        limits[shape.Site] = (2 * list.Count) + 16;
        return list;
    }

    /// <summary>The images that may share a face with one, its own site's among them.</summary>
    private IEnumerable<Image> Around(Image image)
    {
        foreach (Image neighbor in lists[image.Site])
        {
            yield return Follow(image, neighbor);
        }

        for (int side = 0; side < 6; side++)
        {
            if (frame[side / 2].IsPeriodic)
            {
                yield return Follow(image, Image.Across(image.Site, side));
            }
        }
    }

    /// <summary>Walks to the image nearest to the new site. Every other image has a nearer neighbor.</summary>
    private Image WalkFrom(Image best)
    {
        double level = frame.HalfSpace(shape.Site, best).Level;
        for (Image? from = null; from != best;)
        {
            from = best;
            foreach (Image image in Around(from.Value))
            {
                // Levels are within 2^-50 of the truth.
                double other = frame.HalfSpace(shape.Site, image).Level;
                if (other < level * (1 - 1e-14)
                    || (other < level * (1 + 1e-14) && shape.Predicates.IsNearer(image, best)))
                {
                    (best, level) = (image, other);
                }
            }
        }

        return best;
    }
}
