using System.Runtime.InteropServices;
using ExactVoronoi.Straight;

namespace ExactVoronoi.Location.Cells;

/// <summary>
/// Clips the window by the bisectors between a site and its neighbors in the exact Delaunay triangulation.
/// </summary>
internal sealed class EuclideanClipper : CellClipper
{
    private readonly Point[] points;
    private readonly int[] positionOf;
    private readonly Mesh? mesh;
    private readonly Point[] frame;
    private readonly List<HalfPlane> sides = [];

    private EuclideanClipper(ServiceArea serviceArea, Point[] points, int[] positionOf, Mesh? mesh)
        : base(serviceArea)
    {
        (this.points, this.positionOf, this.mesh) = (points, positionOf, mesh);
        Box box = serviceArea.Bounds;
        frame = [new(box.MinX, box.MinY), new(box.MaxX, box.MinY), new(box.MaxX, box.MaxY), new(box.MinX, box.MaxY)];
    }

    /// <summary>Triangulates once, and returns a factory that makes a clipper for each thread.</summary>
    public static Func<CellClipper> For(ServiceArea serviceArea, Point[] facilities, CancellationToken cancellation)
    {
        var positions = new Positions(facilities, null, cancellation);
        Mesh? mesh = QuaternaryInsertion.Triangulate(positions.Points, new ProgressScope(null, 0, cancellation));

        // Collinear points are put in their order along the line.
        int[] order = mesh is null ? Positions.FromWestToEast(positions.Points) : [];
        Point[] points = mesh is null ? Array.ConvertAll(order, i => positions.Points[i]) : positions.Points;
        int[] positionOf = new int[facilities.Length];
        Array.Fill(positionOf, -1);
        for (int i = 0; i < points.Length; i++)
        {
            positionOf[positions.FirstRows[mesh is null ? order[i] : i]] = i;
        }

        return () => new EuclideanClipper(serviceArea, points, positionOf, mesh);
    }

    protected override void Cut(int facility)
    {
        int site = positionOf[facility];
        if (site < 0)
        {
            return;
        }

        sides.Clear();
        if (mesh is null)
        {
            AddBisector(site, site - 1);
            AddBisector(site, site + 1);
        }
        else
        {
            int first = mesh.Leaving(site), edge = first;
            do
            {
                AddBisector(site, mesh.Site[edge ^ 1]);
            }
            while ((edge = mesh.Next[edge]) != first);
        }

        ReadOnlySpan<Point> cell = Clip(frame, points[site], CollectionsMarshal.AsSpan(sides));
        if (ServiceArea.IsRectangle || cell.IsEmpty)
        {
            Add(cell, 0);
        }
        else
        {
            AddWithin(points[site], cell, CollectionsMarshal.AsSpan(sides), 0);
        }
    }

    private void AddBisector(int site, int neighbor)
    {
        if ((uint)neighbor < points.Length)
        {
            Point step = points[neighbor] - points[site];
            sides.Add(new HalfPlane(step, 0.5 * step.Dot(step)));
        }
    }
}
