namespace ExactVoronoi.Curved;

/// <summary>
/// Local coordinates (a <see cref="Frame"/>) with the input expressed in them. Charts are how precision is raised. The
/// part of a function that cancels is its tangent plane at the origin. That is computed once in multiprecision, and the
/// work near the origin goes on in doubles. The root chart has the sites' own coordinates. A chart belongs to one
/// thread.
/// </summary>
internal sealed class Chart(
    FocusSet foci, Outline outline, Precision precision, Frame frame, double extentX, double extentY)
{
    // Doubles keep 23 bits within a box that is this small a part of the chart.
    private const double DeepestZoom = 1.0 / (1 << 30);

    private Dictionary<int, (Tangent Multiprecision, Linear Rounded)>? distances;
    private Dictionary<(int, int), (Linear Gap, Linear Sum)>? pairs;
    private Dictionary<(Route, Route), Linear>? differences;
    private Dictionary<(Route, Route), Series>? series;
    private Dictionary<Line, Linear>? lines;
    private Dictionary<int, (Interval, Interval)>? corners;
    private Dictionary<BisectorFacts, (Interval, Interval)[]>? extrema;

    // Lines with unit normals in the root's coordinates, shared by a root and all charts made from it.
    private Dictionary<(Line, int Bits), Tangent>? unitLines;

    public Frame Frame { get; } = frame;

    public bool IsRoot { get; } = frame == Frame.Identity;

    public Precision Precision => precision;

    public static Chart Root(FocusSet foci, Outline outline, Precision precision)
    {
        Box box = outline.Surround;
        return new(
            foci, outline, precision, Frame.Identity, Math.Max(-box.MinX, box.MaxX), Math.Max(-box.MinY, box.MaxY));
    }

    /// <summary>A chart with the same axes, centered on a box.</summary>
    public Chart CenteredOn(in CenteredBox box, Precision least) =>
        In(FrameAt(box), box.HalfX, box.HalfY, least.For(Math.Max(box.HalfX, box.HalfY)));

    public Frame FrameAt(in CenteredBox box) => new(Frame.ToGlobal(new DyadicPoint(box.X, box.Y)), Frame.Direction);

    public Chart In(Frame other, double halfX, double halfY, Precision working) =>
        new(foci, outline, working, other, halfX, halfY) { unitLines = unitLines ??= [] };

    /// <summary>Whether a half width is too small for this chart's doubles.</summary>
    public bool IsExhausted(Axis axis, double half) => half < DeepestZoom * (axis == Axis.X ? extentX : extentY);

    public (Interval X, Interval Y) ToLocal(DyadicPoint global)
    {
        DyadicPoint local = Frame.ToLocal(global);
        return (local.X.ToInterval(precision.LengthError()), local.Y.ToInterval(precision.LengthError()));
    }

    public (Interval X, Interval Y) ToLocal(RationalPoint global) => ToLocal(global.ToDyadic(precision.Bits));

    public (Interval X, Interval Y) Corner(int corner)
    {
        if (IsRoot)
        {
            return outline.Enclosures[corner];
        }

        if (!(corners ??= []).TryGetValue(corner, out (Interval, Interval) local))
        {
            corners[corner] = local = ToLocal(outline.Corners[corner]);
        }

        return local;
    }

    /// <inheritdoc cref="BisectorFacts.Extrema"/>
    public (Interval X, Interval Y)[] ExtremaOf(BisectorFacts bisector)
    {
        if (!(extrema ??= []).TryGetValue(bisector, out (Interval, Interval)[]? local))
        {
            extrema[bisector] = local = Array.ConvertAll(bisector.Extrema, ToLocal);
        }

        return local;
    }

    public Linear Wall(int wall) => Of(outline.LineOf(wall));

    /// <summary>The sign of a wall's function at a point, or 0 if it is zero or this chart cannot tell.</summary>
    public int WallSign(int wall, Interval x, Interval y) =>
        Wall(wall).At(x, y).Sign is var sign && (sign != 0 || !IsRoot || x.Radius > 0 || y.Radius > 0)
            ? sign
            : outline.LineOf(wall).At(new RationalPoint(x.Mid, y.Mid)).Sign;

    /// <summary>The side of a cut that a corner of the window is on, or 0 if it is on the cut or too near.</summary>
    public int CornerSide(int corner, Axis axis, double position) =>
        ((axis == Axis.X ? Corner(corner).X : Corner(corner).Y) - position).Sign;

    /// <summary>A line's function, divided by the length of its normal (to within the precision).</summary>
    public Linear Of(Line line)
    {
        if (!(lines ??= []).TryGetValue(line, out Linear local))
        {
            lines[line] = local = TangentOf(line).Round(precision);
        }

        return local;
    }

    /// <inheritdoc cref="Of(Line)"/>
    public Tangent TangentOf(Line line)
    {
        if (!(unitLines ??= []).TryGetValue((line, precision.Bits), out Tangent unit))
        {
            int bits = precision.Bits;
            DyadicPoint normal = line.Normal.ToDyadic(bits);
            Dyadic inverse = Dyadic.Divide(1.0, normal.Length(bits), bits);
            unitLines[(line, bits)] = unit =
                new Tangent((inverse * line.Offset.ToDyadic(bits)).Round(bits), (inverse * normal).Round(bits));
        }

        return new Tangent(unit.Value + unit.Gradient.Dot(Frame.Origin), Frame.Turn(unit.Gradient));
    }

    /// <summary>The tangent plane of the distance to a focus.</summary>
    public Linear Distance(int focus) => DistanceTo(focus).Rounded;

    /// <summary>The Taylor polynomial of one route's cost less another's.</summary>
    public Series SeriesOf(Route a, Route b)
    {
        if (!(series ??= []).TryGetValue((a, b), out Series? known))
        {
            (int count, int added, int taken, int alsoAdded, int alsoTaken) = FocalTerms.Of(a, b);
            Dyadic unitSquare = Frame.Direction.Dot(Frame.Direction);
            Series To(int focus) => Series.OfDistance(DistanceTo(focus).Multiprecision, unitSquare, precision.Bits);
            Series Gap(int plus, int minus) => To(plus).Plus(-1.0, To(minus));
            known = Series.Of(
                new Tangent(a.MultiprecisionInner(precision.Bits) - b.MultiprecisionInner(precision.Bits), default))
                .Plus(1.0, Gap(added, taken));
            series[(a, b)] = known = count == 1 ? known : known.Plus(1.0, Gap(alsoAdded, alsoTaken));
        }

        return known;
    }

    /// <summary>The tangent planes of the difference and the sum of two distances.</summary>
    public (Linear Gap, Linear Sum) Pair(int added, int subtracted)
    {
        if (!(pairs ??= []).TryGetValue((added, subtracted), out (Linear, Linear) pair))
        {
            (Tangent a, Tangent c) = (DistanceTo(added).Multiprecision, DistanceTo(subtracted).Multiprecision);
            pairs[(added, subtracted)] = pair = ((a - c).Round(precision), (a + c).Round(precision));
        }

        return pair;
    }

    /// <summary>The tangent plane of one route's cost less another's.</summary>
    public Linear Of(Route a, Route b)
    {
        if (!(differences ??= []).TryGetValue((a, b), out Linear plane))
        {
            differences[(a, b)] = plane = TangentOf(a, b).Round(precision);
        }

        return plane;
    }

    public Tangent TangentOf(Route a, Route b) => Cost(a) - Cost(b);

    private Tangent Cost(Route route)
    {
        Tangent cost =
            DistanceTo(route.First).Multiprecision + new Tangent(route.MultiprecisionInner(precision.Bits), default);
        return route.Last == Route.NoFocus ? cost : cost + DistanceTo(route.Last).Multiprecision;
    }

    private (Tangent Multiprecision, Linear Rounded) DistanceTo(int focus)
    {
        if (!(distances ??= []).TryGetValue(focus, out (Tangent, Linear) known))
        {
            int bits = precision.Bits;
            DyadicPoint away = (Frame.Origin - foci.Points[focus]).Round(bits);
            Dyadic length = away.Length(bits);

            // At the focus itself any unit vector serves: the remainder formulas hold for each.
            DyadicPoint unit = length.Sign == 0 ? new(1.0, 0.0)
                : Frame.Turn((Dyadic.Divide(1.0, length, bits) * away).Round(bits)).Round(bits);
            var tangent = new Tangent(length, unit);
            distances[focus] = known = (tangent, tangent.Round(precision));
        }

        return known;
    }
}
