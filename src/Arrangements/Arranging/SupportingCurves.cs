using System.Runtime.InteropServices;

namespace ExactVoronoi.Arranging;

/// <summary>
/// Groups the pieces by the whole curve that they lie on. Two different such curves intersect only in isolated points.
/// </summary>
internal sealed class SupportingCurves
{
    private readonly Dictionary<object, List<SplitCurve>> byKey = [];

    public SupportingCurves(IReadOnlyList<CurvePiece> pieces, Window window)
    {
        for (int source = 0; source < pieces.Count; source++)
        {
            Add(source, pieces[source]);
        }

        foreach ((int from, int to) in window.Walls)
        {
            Add(CarrierInterval.Wall, CurvePiece.Segment(window.Corners.ExactAt(from), window.Corners.ExactAt(to)));
        }

        Curves.ForEach(curve => curve.Bound(window));
    }

    public List<SplitCurve> Curves { get; } = [];

    /// <summary>
    /// Adds a node to both curves at each intersection, unless it is certainly outside the bounds of one.
    /// </summary>
    public void Intersect(Action step)
    {
        SplitCurve[] byLeft = [.. Curves.OrderBy(curve => curve.Bounds.MinX)];
        for (int i = 0; i < byLeft.Length; i++, step())
        {
            Box bounds = byLeft[i].Bounds;
            for (int j = i + 1; j < byLeft.Length && byLeft[j].Bounds.MinX <= bounds.MaxX; j++)
            {
                if (byLeft[j].Bounds.MinY <= bounds.MaxY && bounds.MinY <= byLeft[j].Bounds.MaxY)
                {
                    Intersect(byLeft[i], byLeft[j]);
                }
            }
        }
    }

    private static void Intersect(SplitCurve first, SplitCurve second)
    {
        foreach (Contact contact in Carrier.Meet(first.Carrier, second.Carrier))
        {
            if (!contact.Point.IsSurelyOutside(first.Bounds) && !contact.Point.IsSurelyOutside(second.Bounds))
            {
                var node = new ArrangementNode(contact.Point, contact);
                first.Stops.Add(node);
                second.Stops.Add(node);
            }
        }
    }

    private static AlgebraicPoint? PointOf(ExactPoint? rational, RootPoint? any) =>
        rational is { } exact ? new RationalAlgebraicPoint(exact.Value)
        : any is null ? null
        : RootAlgebraicPoint.Of(any);

    private void Add(int source, CurvePiece piece)
    {
        Carrier carrier = CurveTraits.Of(piece.Curve).NewCarrier()!;
        List<SplitCurve> alike = CollectionsMarshal.GetValueRefOrAddDefault(byKey, carrier.Key, out _) ??= [];
        if (alike.Find(known => known.Carrier.Coincides(carrier)) is not { } curve)
        {
            curve = new SplitCurve(carrier);
            alike.Add(curve);
            Curves.Add(curve);
        }

        bool isForward = curve.Carrier.Normal.Dot(carrier.Normal).Sign > 0;
        curve.Add(source, PointOf(piece.Start, piece.RootStart), PointOf(piece.End, piece.RootEnd), isForward);
    }
}
