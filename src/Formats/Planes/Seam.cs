using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;

namespace ExactVoronoi.Formats.Planes;

/// <summary>Cuts shapes at the 180th meridian and moves what is past it to the other side, as RFC 7946 asks.</summary>
internal sealed class Seam(Definition system)
{
    /// <summary>Whether a part of the box is past the meridian.</summary>
    public bool Affects(Box box) => SideOf(box.MinX, box.MaxX) != 0;

    public Geometry Cut(Geometry shape)
    {
        (Envelope box, double half) = (shape.EnvelopeInternal, system.Turn / 2);
        int side = SideOf(box.MinX, box.MaxX);
        if (side == 0)
        {
            return shape;
        }

        // Subtracting a turn from an x between half a turn and two is exact, so shapes stay valid.
        double x = system.Middle + (side * half);
        AffineTransformation back = AffineTransformation.TranslationInstance(-side * system.Turn, 0);
        return side * (box.MinX - x) >= 0 && side * (box.MaxX - x) >= 0
            ? back.Transform(shape)
            : shape.Factory.BuildGeometry([.. Parts(-side), .. Parts(side).Select(back.Transform)]);

        IEnumerable<Geometry> Parts(int direction)
        {
            var slab = new Envelope(x, x + (direction * half), box.MinY - half, box.MaxY + half);
            Geometry inside = OverlayNGRobust.Overlay(shape, shape.Factory.ToGeometry(slab), OverlayNG.INTERSECTION);
            return Enumerable.Range(0, inside.NumGeometries)
                .Select(inside.GetGeometryN)
                .Where(part => !part.IsEmpty && part.Dimension == shape.Dimension)
                .Select(part => part is Polygon polygon ? Rings.Directed(polygon, counterclockwise: true) : part);
        }
    }

    private int SideOf(double minX, double maxX) =>
        maxX > system.Middle + (system.Turn / 2) ? 1 : minX < system.Middle - (system.Turn / 2) ? -1 : 0;
}
