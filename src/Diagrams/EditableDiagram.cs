using ExactVoronoi.Straight;

namespace ExactVoronoi;

/// <summary>
/// An ordinary diagram whose sites can be inserted, removed and moved, each at the cost of a search and of the regions
/// that change. A site has an id that it keeps and that is never given again: the first sites have 0, 1, 2 and so on,
/// and later ones count on. Of the sites at one position, the smallest id has the region. Not thread-safe.
/// </summary>
public sealed class EditableDiagram
{
    private readonly SiteGrid grid;
    private readonly LiveTriangulation triangulation;
    private readonly Dictionary<int, int> slotOfId = [];
    private readonly Dictionary<Point, (int Slot, List<int> Ids)> occupants = [];
    private int nextId;

    /// <summary>Starts from these sites, of which there may be none. Coordinates mean their doubles exactly.</summary>
    /// <exception cref="ArgumentException">
    /// A coordinate is out of range, or the sites are a <see cref="PointSet"/> of decimal fractions.
    /// </exception>
    public EditableDiagram(IEnumerable<Point> sites)
        : this(sites, sites is PointSet { Scale.Places: > 0 } ? throw NeedsPlaces(sites) : default(SiteGrid))
    {
    }

    /// <summary>
    /// Starts from these sites, on a decimal grid: every coordinate, now and later, is rounded to this many places, and
    /// then means that decimal exactly. It may have 15 digits in all.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The places are not between 0 and 22, or a coordinate is out of range.
    /// </exception>
    public EditableDiagram(IEnumerable<Point> sites, int decimalPlaces)
        : this(sites, decimalPlaces is >= 0 and <= SiteGrid.MaxPlaces
            ? new SiteGrid(decimalPlaces)
            : throw new ArgumentOutOfRangeException(nameof(decimalPlaces), decimalPlaces, "Give 0 to 22 places."))
    {
    }

    private EditableDiagram(IEnumerable<Point> sites, SiteGrid grid)
    {
        ArgumentNullException.ThrowIfNull(sites);
        var positions = new Positions([.. sites.Select(grid.ToUnits)]);
        this.grid = grid;
        triangulation = new LiveTriangulation(positions.Points);
        nextId = positions.RowCount;
        for (int slot = 0; slot < positions.Count; slot++)
        {
            occupants.Add(positions.Points[slot], (slot, [.. positions.RowsAt(slot)]));
            foreach (int id in positions.RowsAt(slot))
            {
                slotOfId.Add(id, slot);
            }
        }
    }

    /// <summary>The number of sites.</summary>
    public int Count => slotOfId.Count;

    /// <summary>The nearest doubles of a site's position.</summary>
    /// <exception cref="ArgumentException">No site has this id.</exception>
    public Point this[int id] => grid.Scale.ToWorld(triangulation[SlotOf(id)]);

    /// <summary>Whether a site has this id now.</summary>
    public bool Contains(int id) => slotOfId.ContainsKey(id);

    /// <summary>A copy of the sites' ids, in rising order. Entry i is site i of a snapshot that is taken now.</summary>
    public IReadOnlyList<int> GetIds() => [.. slotOfId.Keys.Order()];

    /// <summary>Adds a site and returns its id.</summary>
    /// <exception cref="ArgumentException">A coordinate is out of range. Nothing has changed.</exception>
    public int Insert(Point point)
    {
        Point units = grid.ToUnits(point);
        int id = checked(nextId++);
        Enter(id, units);
        return id;
    }

    /// <summary>Removes a site.</summary>
    /// <exception cref="ArgumentException">No site has this id.</exception>
    public void Remove(int id)
    {
        Leave(id, SlotOf(id));
        slotOfId.Remove(id);
    }

    /// <summary>Gives a site a new position.</summary>
    /// <exception cref="ArgumentException">
    /// No site has this id, or a coordinate is out of range. Nothing has changed.
    /// </exception>
    public void Move(int id, Point point)
    {
        (int from, Point units) = (SlotOf(id), grid.ToUnits(point));
        if (triangulation[from] != units)
        {
            Enter(id, units);
            Leave(id, from);
        }
    }

    /// <summary>
    /// The ids, in rising order, of the sites whose regions share an edge with this site's in the whole plane. These
    /// are the regions that change when it comes or goes. A site that has no region has no neighbors.
    /// </summary>
    /// <exception cref="ArgumentException">No site has this id.</exception>
    public IReadOnlyList<int> GetNeighbors(int id) =>
        Owner(SlotOf(id)) == id ? [.. triangulation.Neighbors(SlotOf(id)).Select(Owner).Order()] : [];

    /// <summary>
    /// The diagram as it is now, which later edits leave alone. Its sites are in the order of <see cref="GetIds"/>, and
    /// it has the same regions, edges and vertices as a fresh build of them. This takes time for every site.
    /// </summary>
    /// <remarks>Edges and vertices may be numbered differently than in a fresh build.</remarks>
    /// <exception cref="InvalidOperationException">There is no site.</exception>
    public Diagram Snapshot(Window window, BuildOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(window);
        int[] slots = Count > 0
            ? [.. GetIds().Select(SlotOf)]
            : throw new InvalidOperationException("A diagram needs at least one site.");
        var sites = new PointSet(Array.ConvertAll(slots, slot => triangulation[slot]), grid.Scale);
        options ??= new BuildOptions();
        if (triangulation.Copy() is not var (map, points))
        {
            return Voronoi.Nearest(sites, window, options);
        }

        map.Labels = [.. Enumerable.Repeat(Subdivision.None, points.Length)];
        for (int row = slots.Length - 1; row >= 0; row--)
        {
            map.Labels[slots[row]] = row;
        }

        var build = new StraightBuild(sites, RankRule.Nearest, window, options);
        return new NearestModel().AttachTo(build.Finish(map, build.PredicatesFor(points)));
    }

    private static ArgumentException NeedsPlaces(IEnumerable<Point> sites) => new(
        "The sites are decimal fractions, which doubles do not hold exactly. Give the number of decimal places to "
        + "edit in, or pass a plain list of points to use their nearest doubles.",
        nameof(sites));

    private int SlotOf(int id) =>
        slotOfId.TryGetValue(id, out int slot)
            ? slot
            : throw new ArgumentException($"No site has the id {id}.", nameof(id));

    private int Owner(int slot) => occupants[triangulation[slot]].Ids[0];

    private void Enter(int id, Point units)
    {
        if (!occupants.TryGetValue(units, out (int Slot, List<int> Ids) place))
        {
            occupants.Add(units, place = (triangulation.Add(units), []));
        }

        place.Ids.Insert(~place.Ids.BinarySearch(id), id);
        slotOfId[id] = place.Slot;
    }

    private void Leave(int id, int slot)
    {
        List<int> ids = occupants[triangulation[slot]].Ids;
        ids.RemoveAt(ids.BinarySearch(id));
        if (ids.Count == 0)
        {
            occupants.Remove(triangulation[slot]);
            triangulation.Remove(slot);
        }
    }
}
