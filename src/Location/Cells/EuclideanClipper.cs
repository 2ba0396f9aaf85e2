using System.Runtime.InteropServices;
using ExactVoronoi.Location.Arithmetic;
using ExactVoronoi.Straight;

namespace ExactVoronoi.Location.Cells;

/// <summary>Cuts a cell by the bisectors with its neighbors in the exact Delaunay triangulation.</summary>
internal sealed class EuclideanClipper : CellClipper
{
    private readonly Point[] points;
    private readonly int[] positionOf;
    private readonly Mesh? mesh;
    private readonly Point[] frame;
    private readonly List<HalfPlane> sides = [];

    private EuclideanClipper(ServiceArea territory, Point[] points, int[] positionOf, Mesh? mesh)
        : base(territory)
    {
        (this.points, this.positionOf, this.mesh, Box box) = (points, positionOf, mesh, territory.Bounds);
        frame = [new(box.MinX, box.MinY), new(box.MaxX, box.MinY), new(box.MaxX, box.MaxY), new(box.MinX, box.MaxY)];
    }

    /// <summary>Triangulates once, and returns the means to make a cutter for each thread.</summary>
    public static Func<CellClipper> For(ServiceArea territory, Point[] facilities, CancellationToken cancellation)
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

        return () => new EuclideanClipper(territory, points, positionOf, mesh);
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
            int first = mesh.Leaving(site), spoke = first;
            do
            {
                AddBisector(site, mesh.Site[spoke ^ 1]);
            }
            while ((spoke = mesh.Next[spoke]) != first);
        }

        ReadOnlySpan<Point> cell = Clip(frame, points[site], CollectionsMarshal.AsSpan(sides));
        if (Territory.IsRectangle || cell.IsEmpty)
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
