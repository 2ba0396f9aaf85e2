using ExactVoronoi.Carriers;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Arranging;

/// <summary>Puts pieces that lie on one curve on one track. Distinct tracks then meet in single points only.</summary>
internal sealed class SupportingCurves
{
    private readonly Dictionary<(RationalPoint Normal, Rational Offset), SplitCurve> lines = [];
    private readonly Dictionary<(RationalPoint Far, RationalPoint Near), List<(Interval Size, SplitCurve Track)>>
        branches = [];

    private readonly List<(RootTriple Equation, SplitCurve Track)> rootLines = [];
    private readonly Dictionary<(RationalPoint Focus, RationalPoint Apex), SplitCurve> parabolas = [];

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

        Tracks.ForEach(track => track.Bound(window));
    }

    public List<SplitCurve> Tracks { get; } = [];

    /// <summary>Puts a node on both tracks wherever two meet, unless that is surely beyond the bounds of one.</summary>
    public void Intersect(Action step)
    {
        SplitCurve[] byLeft = [.. Tracks.OrderBy(track => track.Bounds.MinX)];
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

    private static void AddStraight(SplitCurve track, int source, CurvePiece piece, RationalPoint normal)
    {
        bool isForward = track.Carrier.Normal.Dot(normal).Sign > 0;
        track.Add(source, LocusOf(piece.Start, piece.RootStart), LocusOf(piece.End, piece.RootEnd), isForward);

        static AlgebraicPoint? LocusOf(ExactPoint? rational, RootPoint? any) =>
            rational is { } exact ? new RationalAlgebraicPoint(
                exact.Value) : any is null ? null : RootAlgebraicPoint.Of(any);
    }

    private void Add(int source, CurvePiece piece)
    {
        if (piece.Curve is Line line)
        {
            SplitCurve track = TrackOf(line);
            AddStraight(track, source, piece, line.Normal);
        }
        else if (piece.Curve is RootLine rootLine)
        {
            var carrier = new RootLineCarrier(rootLine);
            AddStraight(TrackOf(carrier), source, piece, carrier.Normal);
        }
        else if (piece.Curve is Parabola parabola)
        {
            (RationalPoint, RationalPoint) key = ParabolaCarrier.KeyOf(parabola);
            SplitCurve track = parabolas.GetValueOrDefault(key) ?? (parabolas[key] = Open(parabola));
            track.Add(source, null, null, ((Parabola)track.Carrier.Curve).Turn == parabola.Turn);
        }
        else
        {
            var branch = (Hyperbola)piece.Curve;
            SplitCurve track = TrackOf(branch);
            track.Add(source, null, null, ((Hyperbola)track.Carrier.Curve).Left == branch.Left);
        }
    }

    private SplitCurve TrackOf(Line line)
    {
        Rational scale = 1 / (line.Normal.X.Sign != 0 ? line.Normal.X : line.Normal.Y);
        (RationalPoint, Rational) key = (scale * line.Normal, scale * line.Offset);
        return lines.GetValueOrDefault(key) ?? (lines[key] = Open(line));
    }

    private SplitCurve TrackOf(RootLineCarrier line)
    {
        SplitCurve? track = rootLines.Find(known => known.Equation.IsMultipleOf(line.Equation)).Track;
        if (track is null)
        {
            rootLines.Add((line.Equation, track = Open(line.Curve)));
        }

        return track;
    }

    private SplitCurve TrackOf(Hyperbola branch)
    {
        Hyperbola standard = Standard(branch);
        Interval size = Algebra.Real.Of(standard.Difference).Approx;
        branches.TryAdd((standard.Left, standard.Right), []);
        List<(Interval Size, SplitCurve Track)> confocal = branches[(standard.Left, standard.Right)];
        SplitCurve? track = confocal.Find(known => (known.Size - size).Sign == 0
            && (Standard((Hyperbola)known.Track.Carrier.Curve).Difference - standard.Difference).Sign == 0).Track;
        if (track is null)
        {
            confocal.Add((size, track = Open(branch)));
        }

        return track;

        static Hyperbola Standard(Hyperbola branch) => branch.Difference.Sign > 0 ? branch : branch.Reversed();
    }

    private SplitCurve Open(Curve curve)
    {
        Tracks.Add(new SplitCurve(Carrier.Of(curve)));
        return Tracks[^1];
    }
}
