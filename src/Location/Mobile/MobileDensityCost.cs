using System.Runtime.InteropServices;
using ExactVoronoi.Space;

namespace ExactVoronoi.Location.Mobile;

/// <summary>
/// The cost of a density for mobile facilities, less <see cref="Schedule.LeastCost"/>. It is integrated over the exact
/// Voronoi cells in space and periodic time (Suzuki and Asano, equation 2).
/// </summary>
internal sealed class MobileDensityCost : CostFunction
{
    private readonly Schedule schedule;
    private readonly TimeFaceQuadrature? quadrature;
    private readonly BuildOptions options;
    private readonly Window3 box;

    // A power of two, which keeps the box and the times within the range of coordinates.
    private readonly double scale;

    public MobileDensityCost(PlacementProblem problem, Schedule schedule, int threads, CancellationToken cancellation)
        : base(problem, threads, cancellation)
    {
        this.schedule = schedule;
        Box bounds = schedule.Bounds;
        quadrature = problem.Quadrature is null ? null : new TimeFaceQuadrature(problem.Quadrature);
        options = new BuildOptions { Threads = threads, CancellationToken = cancellation };
        scale = Math.ScaleB(1, -Math.ILogB(bounds.Diagonal));

        // The box is wider than the window, so that the window's own outline alone clips the integrals.
        double pad = bounds.Diagonal + (4 * problem.ServiceArea.Resolution);
        Point3 low = Scaled(new Point(bounds.MinX - pad, bounds.MinY - pad), 0);
        Point3 high = Scaled(new Point(bounds.MaxX + pad, bounds.MaxY + pad), schedule.Period);
        box = Window3.Box(low.X, low.Y, low.Z, high.X, high.Y, high.Z).WithPeriodic(PeriodicAxes.Z);
    }

    protected override void MeasureCells()
    {
        Array.Clear(Cells);
        var frame = new SpaceFrame(PointSet3.From(Facilities.Select((at, i) => Scaled(at, schedule.SlotOf(i)))), box);
        CellBuilder.Visit(frame, options, (shape, skeleton) => Cells[shape.Site] = Integrate(shape, skeleton));
    }

    private Point3 Scaled(Point point, int slot)
    {
        return new Point3(InRange(scale * point.X), InRange(scale * point.Y), scale * schedule.Step * slot);

        static double InRange(double value) => PointSet.IsInRange(value) ? value : 0;
    }

    private Moments Integrate(Polyhedron shape, Skeleton skeleton)
    {
        Cancellation.ThrowIfCancellationRequested();
        Point facility = Facilities[shape.Site];
        double unit = shape.Frame.Unit / scale;
        Moments sum = default;
        (List<HalfPlane> sides, List<WindowKdNode> leaves, List<Point> ring, List<Point> spare) = ([], [], [], []);
        foreach (int plane in skeleton.Faces.Where(plane => shape.Plane(plane).Z != 0))
        {
            HalfSpace face = shape.Plane(plane);
            var timeFace = TimeFace.Of(face, unit, facility, schedule);
            leaves.Clear();
            Problem.ServiceArea.Root.Collect(Outline(shape, plane, skeleton.Start(plane), unit, sides), leaves);
            Point? kink = Problem.Demand.Kink - facility is Point center
                && sides.TrueForAll(side => side.Normal.Dot(center) <= side.Offset) ? center : null;
            foreach (List<Point> part in leaves.SelectMany(leaf => leaf.Rings))
            {
                ring.Clear();
                part.ForEach(corner => ring.Add(corner - facility));
                foreach (HalfPlane side in sides)
                {
                    side.Clip(ring, spare);
                    (ring, spare) = (spare, ring);
                }

                sum += Math.Sign(face.Z) * Integrate(timeFace, CollectionsMarshal.AsSpan(ring), kink);
            }
        }

        return sum;
    }

    /// <summary>
    /// Lists the half-planes that bound a face's projection onto the plane, and returns a box around it.
    /// </summary>
    private Box Outline(Polyhedron shape, int plane, int start, double unit, List<HalfPlane> sides)
    {
        sides.Clear();
        (Point facility, int vertex) = (Facilities[shape.Site], start);
        var around = new Box(double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);
        do
        {
            int k = shape.IndexOf(vertex, plane);
            sides.Add(
                TimeFace.ProjectedSide(shape.Plane(plane), shape.Plane(shape.PlaneOf(vertex, (k + 1) % 3)), unit));
            Point at = facility + (unit * new Point(shape.Vertices[vertex].X, shape.Vertices[vertex].Y));
            double pad = (unit * shape.Vertices.ErrorOf(vertex)) + (16 * Problem.ServiceArea.Resolution);
            around = new Box(
                Math.Min(around.MinX, at.X - pad),
                Math.Min(around.MinY, at.Y - pad),
                Math.Max(around.MaxX, at.X + pad),
                Math.Max(around.MaxY, at.Y + pad));
            vertex = shape.Next(vertex, k);
        }
        while (vertex != start);
        return around;
    }

    /// <summary>Sums a fan of signed triangles. From the density's kink, each is smooth along its rays.</summary>
    private Moments Integrate(in TimeFace timeFace, ReadOnlySpan<Point> ring, Point? kink)
    {
        Moments sum = default;
        for (int to = 0, from = ring.Length - 1; to < ring.Length; from = to++)
        {
            (Point a, Point b, Point c) = (kink ?? ring[0], ring[from], ring[to]);
            sum += a == b || a == c ? default : quadrature?.Over(timeFace, a, b, c) ?? timeFace.Over(a, b, c);
        }

        return sum;
    }
}
