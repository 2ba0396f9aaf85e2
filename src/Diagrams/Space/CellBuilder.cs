namespace ExactVoronoi.Space;

/// <summary>Builds each cell on its own, so that threads share nothing but the sites.</summary>
internal sealed class CellBuilder(
    SpaceFrame frame, BuildOptions options, Action<Polyhedron, Skeleton> finish, long workPerSite)
{
    /// <summary>
    /// The average <see cref="Polyhedron.Work"/> for each site after which the k-d tree is given up for a
    /// <see cref="NeighborGraph"/>. Evenly spread sites take about 100. The total does not depend on the threads, so
    /// neither does the choice.
    /// </summary>
    public const long WorkPerSite = 3000;

    private const int LeavesPerJob = 8;

    private readonly SpaceTree tree = new(frame, frame.DistinctSites());
    private long spent;
    private int finished;

    private long Budget => workPerSite * tree.Entries.Length;

    public static Diagram3 Build(PointSet3 sites, Window3 window, BuildOptions options, long workPerSite = WorkPerSite)
    {
        var frame = new SpaceFrame(sites, window);
        var cells = new Cell3[sites.Count];
        Visit(frame, options, (shape, skeleton) => cells[shape.Site] = Describe(shape, skeleton), workPerSite);
        for (int site = 0; site < cells.Length; site++)
        {
            cells[site] ??= new Cell3(frame, site, []);
        }

        return new Diagram3(sites, window, cells);
    }

    /// <summary>Calls back with each nonempty cell, on any thread. If a cell comes twice, the later counts.</summary>
    /// <returns>Whether the tree was enough.</returns>
    public static bool Visit(
        SpaceFrame frame, BuildOptions options, Action<Polyhedron, Skeleton> finish, long workPerSite = WorkPerSite)
    {
        var builder = new CellBuilder(frame, options, finish, workPerSite);
        var meter = new ProgressMeter(options.Progress);
        var work = new ProgressScope(meter, 1, options.CancellationToken);
        builder.CutAll(null, work);
        bool wasEnough = builder.spent <= builder.Budget;
        if (!wasEnough)
        {
            work = work.Part(1 - ((double)builder.finished / builder.tree.Entries.Length));
            builder.CutAll(new NeighborGraph(frame, builder.tree, work.Part(0.8)), work.Part(0.2));
        }

        meter.Finish();
        return wasEnough;
    }

    private static Cell3 Describe(Polyhedron shape, Skeleton skeleton)
    {
        var sides = new Image[skeleton.Faces.Count];
        for (int i = 0; i < sides.Length; i++)
        {
            sides[i] = shape.Plane(skeleton.Faces[i]).Beyond;
        }

        (double volume, Point3 centroid) = skeleton.Measure();
        ElementCounts counts = skeleton.Count();
        return new Cell3(shape.Frame, shape.Site, sides) { Volume = volume, Centroid = centroid, Counts = counts };
    }

    private void CutAll(NeighborGraph? graph, ProgressScope work)
    {
        var parallel = ParallelLoop.On(options.Threads, work.Token);
        ParallelLoop.Run((tree.FirstLeaf + LeavesPerJob - 1) / LeavesPerJob, Job, parallel, size: 1);

        void Job(int job)
        {
            var shape = new Polyhedron(frame);
            (var skeleton, var search) = (new Skeleton(shape), new TreeSearch(tree, shape, work.Token));
            int first = tree.FirstLeaf + (job * LeavesPerJob);
            foreach (SpaceTree.Node leaf in tree.Nodes.AsSpan(first, Math.Min(LeavesPerJob, tree.Nodes.Length - first)))
            {
                for (int i = leaf.Start; i < leaf.End; i++)
                {
                    if (graph is null && Volatile.Read(ref spent) > Budget)
                    {
                        return;
                    }

                    shape.Reset(tree.Entries[i].Site);
                    if (graph is null)
                    {
                        search.Run(leaf);
                        Interlocked.Add(ref spent, shape.Work);
                    }
                    else
                    {
                        graph.Cut(shape);
                    }

                    if (!shape.IsEmpty)
                    {
                        skeleton.Update();
                        finish(shape, skeleton);
                    }
                }

                Interlocked.Add(ref finished, leaf.End - leaf.Start);
                work.Advance((double)(leaf.End - leaf.Start) / tree.Entries.Length);
            }
        }
    }
}
