namespace ExactVoronoi.Space;

/// <summary>
/// For each site, a superset of its Delaunay neighbors, found by incremental insertion in a pseudorandom order. It
/// replaces the k-d tree where bounding boxes prune nothing, as for sites on a sphere, whose center is near every cell.
/// The box is widened to hold every site, so that no cell vanishes.
/// </summary>
/// <remarks>
/// <para>
/// Each site's list holds all images of other inserted sites that share a face with it. An insertion gives an old cell
/// no new neighbors but images of the new site p, so it is enough to find every face of p's cell C. The image beyond
/// such a face cuts whenever it is tried. The old cells that overlap C are connected through their faces, because C is
/// convex, and that of the nearest image is among them. The search starts there, and goes on from each image that cuts.
/// </para>
/// <para>
/// Suppose that C has no face with an image of p. Then it is the cell that p would have without its images. Each old
/// cell that overlaps C also keeps its own site, so it shares a face with C, and its image cuts. Trying the neighbors
/// of those images therefore finds all faces. C lies within the polyhedron at every stage, so this case is certain
/// if the polyhedron ends with no face at an image of p.
/// </para>
/// <para>
/// Otherwise an old cell may overlap C and lose the rest of that part to an image of p, so that its image does not cut.
/// But an old cell that shrinks has a face with some image of p. By periodicity, some image of its site then has a
/// face with C. So a second search goes from site to site, and tries every image of each that can have a face. It
/// reaches all sites whose cells overlap C, for any number of periodic axes.
/// </para>
/// </remarks>
internal sealed class NeighborGraph
{
    private readonly SpaceFrame frame;
    private readonly Polyhedron shape;
    private readonly Skeleton skeleton;
    private readonly List<Image>[] lists;

    // By site: the length past which its list is reduced to the true neighbors.
    private readonly int[] limits;

    // By axis: whether all sites have the same coordinate.
    private readonly bool[] isFlat;
    private readonly HashSet<Image> tried = [];
    private readonly HashSet<int> triedSites = [];
    private readonly List<Image> cutters = [];

    /// <param name="frame">The sites.</param>
    /// <param name="tree">The distinct ones, in an order that keeps near ones together.</param>
    /// <param name="work">Where progress goes.</param>
    public NeighborGraph(SpaceFrame frame, SpaceTree tree, ProgressScope work)
    {
        this.frame = frame.Widened();
        skeleton = new Skeleton(shape = new Polyhedron(this.frame));
        (lists, limits) = (new List<Image>[frame.Count], new int[frame.Count]);
        isFlat = [.. Enumerable.Range(0, 3).Select(axis =>
            tree.Entries.All(entry => frame[axis].Offset(0, entry.Site, 0) == 0))];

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

    /// <summary>
    /// A neighbor's neighbor. A shift of two periods is replaced by the nearer shift of one. That loses no face, since
    /// an image a period or more away on some axis is nowhere in the cell nearer than the next image on that axis.
    /// </summary>
    private static Image Follow(Image first, Image then) =>
        new(then.Site, AddShifts(first.X, then.X), AddShifts(first.Y, then.Y), AddShifts(first.Z, then.Z));

    private static sbyte AddShifts(int a, int b) => (sbyte)Math.Sign(a + b);

    private void Insert(int site, int start)
    {
        shape.Reset(site);
        tried.Clear();
        cutters.Clear();
        Try(WalkFrom(new Image(start)));
        for (int i = 0; i < cutters.Count; i++)
        {
            foreach (Image image in Around(cutters[i]))
            {
                Try(image);
            }
        }

        skeleton.Update();
        if (MeetsItself() && SearchBySites())
        {
            skeleton.Update();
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
                skeleton.Update();
                StoreNeighbors();
            }
        }
    }

    private void Try(Image image)
    {
        if (tried.Add(image) && shape.Cut(frame.HalfSpace(shape.Site, image)))
        {
            cutters.Add(image);
        }
    }

    /// <summary>
    /// Whether the polyhedron has a face with an image of its own site. An axis on which all sites agree does not
    /// count: all cells are prisms in one slab, whose two sides act as walls.
    /// </summary>
    private bool MeetsItself()
    {
        foreach (int plane in skeleton.Faces)
        {
            Image beyond = shape.Plane(plane).Beyond;
            if (beyond.Site == shape.Site && !isFlat[beyond.X != 0 ? 0 : beyond.Y != 0 ? 1 : 2])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Tries all images of each site that cuts and of its neighbors, and tells whether any more cut.</summary>
    private bool SearchBySites()
    {
        int known = cutters.Count;
        triedSites.Clear();
        for (int i = 0; i < cutters.Count; i++)
        {
            TryImagesOf(cutters[i].Site);
            foreach (Image neighbor in lists[cutters[i].Site])
            {
                TryImagesOf(neighbor.Site);
            }
        }

        return cutters.Count > known;
    }

    /// <summary>Tries the images of a site that are less than a period away on each periodic axis.</summary>
    private void TryImagesOf(int other)
    {
        if (!triedSites.Add(other))
        {
            return;
        }

        // An offset's sign is exact. Bit i of a choice says whether the site is shifted along axis i.
        int Back(SpaceAxis axis) => axis.IsPeriodic ? -Math.Sign(axis.Offset(shape.Site, other, 0)) : 0;
        (int x, int y, int z) = (Back(frame.X), Back(frame.Y), Back(frame.Z));
        int axes = (x & 1) | (2 * (y & 1)) | (4 * (z & 1));
        for (int choice = 0; choice <= axes; choice++)
        {
            if ((choice & ~axes) == 0)
            {
                Try(new Image(
                    other, (sbyte)(x * (choice & 1)), (sbyte)(y * ((choice >> 1) & 1)), (sbyte)(z * (choice >> 2))));
            }
        }
    }

    /// <summary>Sets the list of the polyhedron's site to the other sites beyond the skeleton's faces.</summary>
    private List<Image> StoreNeighbors()
    {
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

    /// <summary>
    /// Walks to the image nearest to the new site. The cell of any other image has the new site beyond one of its
    /// faces, and the neighbor there is nearer.
    /// </summary>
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
