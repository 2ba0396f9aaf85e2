namespace ExactVoronoi.Arcs;

/// <summary>A <see cref="ExactVoronoi.Frame"/> with its origin moved to an edge's source.</summary>
internal sealed class LocalFrame<T>
    where T : struct, IReal<T>
{
    // The source in the frame, in two parts, so that a difference from it has a small relative error.
    private readonly RealPoint<T> source, remainder;
    private readonly RealPoint<T> axis;

    public LocalFrame(Frame frame, DyadicPoint source)
    {
        Frame = frame;
        DyadicPoint local = frame == Frame.Identity ? source : frame.ToLocal(source);
        this.source = RealPoint<T>.From(local);
        remainder = RealPoint<T>.From(local - this.source.ToDyadic());
        axis = RealPoint<T>.From(frame.Direction);
        axis = 1.0 / axis.Length * axis;
    }

    public Frame Frame { get; }

    /// <summary>The box as a strip whose abscissa runs along the frame's x axis, or along its y axis.</summary>
    public Strip<T> View(Box box, bool alongX) => alongX
        ? new Strip<T>(axis, X(box.MinX), Y(box.MinY), Y(box.MaxY))
        : new Strip<T>(axis.Perpendicular, Y(box.MinY), -X(box.MaxX), -X(box.MinX));

    /// <summary>A box whose left side holds the frame's origin, as the wedge from there to its right side.</summary>
    public Strip<T> ViewWedge(Box box) => View(box, alongX: true) with
    {
        Wedge = Frame.WedgeSlope is { } slope
            ? (Y(0), -T.From(slope), T.From(slope))
            : (Y(0), box.MinY / box.Width, box.MaxY / box.Width),
    };

    private T X(double x) => x - source.X - remainder.X;

    private T Y(double y) => y - source.Y - remainder.Y;
}
