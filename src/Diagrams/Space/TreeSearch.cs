namespace ExactVoronoi.Space;

/// <summary>
/// Clips a cell by the bisector of every site that can reach it. The sites within a guessed radius go first, nearest
/// first, which almost finishes the cell. The rest of the k-d tree is then opened only where a site might cut off a
/// vertex. The guess affects speed alone. Not thread-safe.
/// </summary>
internal sealed class TreeSearch(SpaceTree tree, Polyhedron shape, CancellationToken cancellation)
{
    private const int MostNear = 64;

    // A cell's points are within half a period of its site, and each is within half a period of its nearest image of
    // any other site. So shifts of one period suffice.
    private readonly Copy[] copies = [..
        from x in Steps(shape.Frame.X)
        from y in Steps(shape.Frame.Y)
        from z in Steps(shape.Frame.Z)
        select new Copy(new Image(0, x, y, z), shape.Frame)];

    private readonly SpaceFrame frame = shape.Frame;
    private readonly PriorityQueue<(int Node, int Copy), double> queue = new();
    private readonly List<(int Node, int Copy, double SquaredDistance)> farNodes = [];
    private readonly List<HalfSpace> farSites = [];
    private readonly HalfSpace[] near = new HalfSpace[MostNear];
    private readonly int[] order = new int[MostNear];
    private Point3 origin;
    private double squaredGuess, squaredReach;
    private int nearCount;

    /// <summary>Finishes the cell that the polyhedron was reset to, whose site is in this leaf.</summary>
    public void Run(in SpaceTree.Node leaf)
    {
        // The radius holds about 30 sites where they are spread evenly. Leaves have 8 to 16 of them.
        (double x, double y, double z) = (leaf.High.X - leaf.Low.X, leaf.High.Y - leaf.Low.Y, leaf.High.Z - leaf.Low.Z);
        squaredGuess = ((x * x) + (y * y) + (z * z)) * 4.5 / (leaf.End - leaf.Start + 3);
        (origin, nearCount) = (frame.Rounded(shape.Site), 0);
        farNodes.Clear();
        farSites.Clear();
        for (int copy = 0; copy < copies.Length; copy++)
        {
            Gather(1, copy, SquaredDistance(1, copy));
        }

        CutByNear();
        if (!shape.IsEmpty)
        {
            CutByFar();
        }
    }

    private static sbyte[] Steps(SpaceAxis axis) => axis.IsPeriodic ? [0, -1, 1] : [0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Gap(double low, double high) => 0.5 * ((low + Math.Abs(low)) + (Math.Abs(high) - high));

    private void Gather(int node, int copy, double square)
    {
        if (square > squaredGuess || nearCount == MostNear)
        {
            farNodes.Add((node, copy, square));
        }
        else if (node < tree.FirstLeaf)
        {
            (double left, double right) = (SquaredDistance(2 * node, copy), SquaredDistance((2 * node) + 1, copy));
            Gather((2 * node) + (left <= right ? 0 : 1), copy, left <= right ? left : right);
            Gather((2 * node) + (left <= right ? 1 : 0), copy, left <= right ? right : left);
        }
        else
        {
            foreach (ref readonly SpaceTree.Entry entry in EntriesOf(node))
            {
                if (IsNeedless(entry, copies[copy]))
                {
                    continue;
                }

                HalfSpace plane = Bisector(entry, copies[copy]);
                if (2 * plane.Level > squaredGuess || nearCount == MostNear)
                {
                    farSites.Add(plane);
                }
                else
                {
                    near[nearCount++] = plane;
                }
            }
        }
    }

    private void CutByNear()
    {
        // A key's high bits are the level, in units of 2^-20 of the squared guess. Its low bits are the index.
        Span<int> keys = order.AsSpan(0, nearCount);
        double steps = squaredGuess > 0 ? (1 << 20) / squaredGuess : 0;
        for (int i = 0; i < keys.Length; i++)
        {
            keys[i] = ((int)(near[i].Level * steps) * MostNear) + i;
        }

        keys.Sort();
        for (int i = 0; i < keys.Length && !shape.IsEmpty; i++)
        {
            shape.Cut(near[keys[i] & (MostNear - 1)]);
        }
    }

    private void CutByFar()
    {
        squaredReach = shape.Vertices.SquaredReach();
        foreach (ref readonly HalfSpace plane in CollectionsMarshal.AsSpan(farSites))
        {
            CutIfInReach(plane);
        }

        queue.Clear();
        foreach ((int node, int copy, double square) in farNodes)
        {
            Enqueue(node, copy, square);
        }

        while (!shape.IsEmpty && queue.TryDequeue(out (int Node, int Copy) next, out double square)
            && square <= squaredReach)
        {
            cancellation.ThrowIfCancellationRequested();
            shape.Work++;
            (Point3 low, Point3 high) = Offsets(next.Node, next.Copy);
            if (!shape.Vertices.MayBeCutFrom(low, high))
            {
                continue;
            }

            if (next.Node < tree.FirstLeaf)
            {
                Enqueue(2 * next.Node, next.Copy, SquaredDistance(2 * next.Node, next.Copy));
                Enqueue((2 * next.Node) + 1, next.Copy, SquaredDistance((2 * next.Node) + 1, next.Copy));
                continue;
            }

            foreach (ref readonly SpaceTree.Entry entry in EntriesOf(next.Node))
            {
                if (!IsNeedless(entry, copies[next.Copy]))
                {
                    CutIfInReach(Bisector(entry, copies[next.Copy]));
                }
            }
        }
    }

    private void Enqueue(int node, int copy, double square)
    {
        if (square <= squaredReach)
        {
            queue.Enqueue((node, copy), square);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CutIfInReach(in HalfSpace plane)
    {
        if (2 * plane.Level <= squaredReach && !shape.IsEmpty && shape.Cut(plane))
        {
            squaredReach = shape.Vertices.SquaredReach();
        }
    }

    private ReadOnlySpan<SpaceTree.Entry> EntriesOf(int leaf) =>
        tree.Entries.AsSpan(tree.Nodes[leaf].Start..tree.Nodes[leaf].End);

    /// <summary>
    /// Whether an image belongs to the cell's own site, or is a period or more away along some axis. In the second case
    /// the next image on that axis is at least as near to every point of the cell. Skipping it spares the exact ties of
    /// sites in layers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsNeedless(in SpaceTree.Entry entry, Copy copy)
    {
        return entry.Site == shape.Site || (!copy.IsPlain && (
            Overshoots(frame.X, copy.Shift.X, entry.At.X - origin.X)
            || Overshoots(frame.Y, copy.Shift.Y, entry.At.Y - origin.Y)
            || Overshoots(frame.Z, copy.Shift.Z, entry.At.Z - origin.Z)));

        static bool Overshoots(SpaceAxis axis, int step, double offset) =>
            step != 0 && (step * offset > 0 || (offset == 0 && !axis.HasMoved));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private HalfSpace Bisector(in SpaceTree.Entry entry, Copy copy) => copy.IsPlain
        ? HalfSpace.Bisector(new Image(entry.Site), entry.At.X - origin.X, entry.At.Y - origin.Y, entry.At.Z - origin.Z)
        : frame.HalfSpace(shape.Site, copy.Shift with { Site = entry.Site });

    /// <summary>A lower bound of the squared distance to a node, but for a relative rounding error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SquaredDistance(int node, int copy)
    {
        (Point3 low, Point3 high) = Offsets(node, copy);
        (double x, double y, double z) = (Gap(low.X, high.X), Gap(low.Y, high.Y), Gap(low.Z, high.Z));
        return (x * x) + (y * y) + (z * z);
    }

    /// <summary>A box that holds the offsets of a node's sites, to a relative error of 2^-52 in each side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Point3 Low, Point3 High) Offsets(int node, int copy)
    {
        ref readonly SpaceTree.Node box = ref tree.Nodes[node];
        Copy moved = copies[copy];
        return (Move(box.Low, moved.Least), Move(box.High, moved.Most));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Point3 Move(in Point3 corner, in Point3 step) =>
        new(corner.X - origin.X + step.X, corner.Y - origin.Y + step.Y, corner.Z - origin.Z + step.Z);

    /// <summary>The tree shifted by whole periods, with bounds of the shift that absorb every rounding.</summary>
    private sealed class Copy(Image shift, SpaceFrame frame)
    {
        public Image Shift => shift;

        /// <summary>Whether offsets are differences of exact doubles.</summary>
        public bool IsPlain { get; } = !shift.IsShifted && !frame.HasMoved;

        public Point3 Least { get; } = Bound(shift, frame, -1);

        public Point3 Most { get; } = Bound(shift, frame, 1);

        private static Point3 Bound(Image shift, SpaceFrame frame, int side)
        {
            return new Point3(Along(frame.X, shift.X), Along(frame.Y, shift.Y), Along(frame.Z, shift.Z));

            // With u = 2^-53, the errors in units of u times the largest coordinate are 1 for each of the two sites,
            // and 2 each for their difference, the period and this sum. That is 8, and 16 are allowed.
            double Along(SpaceAxis axis, int step) => step == 0 && !axis.HasMoved
                ? 0
                : (step * axis.Period) + (side * 16 * Interval.Roundoff * Math.Max(-axis.Min, axis.Max));
        }
    }
}
