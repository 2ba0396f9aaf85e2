namespace ExactVoronoi.Intersecting;

/// <summary>
/// Intersects two sets of curve pieces: algebraically where it can, and otherwise by a certified search.
/// </summary>
internal sealed class Intersector
{
    // A point that is nearer to the box's side than 2^-SideBits of its coordinates is reported as undecided.
    private const int SideBits = 256;

    private readonly List<VertexDefinition> points = [];
    private readonly List<CurvePiece> overlaps = [];
    private readonly List<UnresolvedSpot> spots = [];
    private readonly Box? box;
    private readonly Line[] sides;

    private Intersector(Box? box) => (this.box, sides) = (box, box is var (minX, minY, maxX, maxY)
        ? [new(new(-1, 0), minX), new(new(0, -1), minY), new(new(1, 0), -maxX), new(new(0, 1), -maxY)]
        : []);

    /// <exception cref="InvalidOperationException">A search is needed, and there is no box.</exception>
    public static Intersection Of(PieceSet first, PieceSet second, Box? box, CancellationToken token)
    {
        var found = new Intersector(box);
        found.Add(new PieceSet(
            first.IsPlane ? second.Pieces : second.IsPlane ? first.Pieces : [],
            [.. first.Points.Where(second.Contains).Union(second.Points.Where(first.Contains))]));
        foreach (CurvePiece a in first.Pieces)
        {
            Array.ForEach(second.Pieces, b => found.Add(a, b, token));
        }

        return new Intersection(
            [.. found.points], [.. found.overlaps], [.. found.spots], first.IsPlane && second.IsPlane);
    }

    private static bool IsIn(Box region, RationalPoint point) =>
        point.X >= region.MinX && point.X <= region.MaxX && point.Y >= region.MinY && point.Y <= region.MaxY;

    /// <summary>The sign of a line's function at a point, or 0 if refinement does not show it.</summary>
    private static int SideOf(Line line, VertexRefiner point)
    {
        Rational value = line.At(point.Point);
        return value.Abs() > (line.Normal.X.Abs() + line.Normal.Y.Abs()) * point.Error ? value.Sign : 0;
    }

    private void Add(PieceSet shape)
    {
        overlaps.AddRange(shape.Pieces);
        points.AddRange(shape.Points.Where(point => box is null || IsIn(box.Value, point))
            .Select(point => new VertexDefinition.Exact(point)));
    }

    private void Add(CurvePiece first, CurvePiece second, CancellationToken token)
    {
        Line[] limits = [.. sides, .. PieceSet.LimitsOf(first), .. PieceSet.LimitsOf(second)];
        if (Overlaps.Of(first, second) is { } common)
        {
            Add(common);
        }
        else if (CurveTraits.Of(first.Curve).NewCarrier() is not { } one
            || CurveTraits.Of(second.Curve).NewCarrier() is not { } other)
        {
            Search(first, second, limits, token);
        }
        else
        {
            points.AddRange(
                from contact in Carrier.Meet(one, other)
                where Array.TrueForAll(limits, limit => new LineCarrier(limit).SignAt(contact.Point) <= 0)
                select contact.Point.Define());
        }
    }

    /// <summary>
    /// Searches by subdivision. Bisectors of tours often pass through sites, where there is no gradient, so the foci
    /// and ends are tested exactly first.
    /// </summary>
    private void Search(CurvePiece first, CurvePiece second, Line[] limits, CancellationToken token)
    {
        Box area = box ?? throw new InvalidOperationException(
            "A four-focus curve can be intersected only within a box. Pass one to Intersect.");
        CurvePiece[] both = [first, second];
        RationalPoint[] known =
        [
            .. both.SelectMany(piece => PieceSet.EndsOf(piece).Concat(CurveTraits.FunctionOf(piece.Curve).Foci))
                .Distinct().Where(point => PieceSet.Contains(first, point) && PieceSet.Contains(second, point)),
        ];
        Add(new PieceSet([], known));
        var search = new BoxSearch(first.Curve, second.Curve, area, token);
        spots.AddRange(search.Undecided.Select(SpotAround));
        Line[] open = [.. limits.Where(limit => !both.Any(piece => piece.Curve is Line line && line.Coincides(limit)))];
        foreach ((Box region, Box core) in search.Isolated.Where(root => !known.Any(point => IsIn(root.Region, point))))
        {
            Keep(new(first.Curve, second.Curve, Frame.Identity, region, core.Center), core, open);
        }
    }

    /// <summary>Keeps a point that is inside all limits, and reports it as a spot if that cannot be decided.</summary>
    private void Keep(VertexDefinition.Isolated point, Box core, Line[] limits)
    {
        var refiner = new VertexRefiner(point);
        refiner.Refine(refiner.Magnitude - SideBits);
        int side = limits.Select(limit => SideOf(limit, refiner)).Append(-1).Max();
        if (side < 0)
        {
            points.Add(point);
        }
        else if (side == 0)
        {
            spots.Add(SpotAround(core));
        }
    }

    /// <summary>
    /// The rounded center may be off the middle, so the size is twice its distance from the farthest corner.
    /// </summary>
    private static UnresolvedSpot SpotAround(Box box)
    {
        (Interval x, Interval y) = (Interval.Between(box.MinX, box.MaxX), Interval.Between(box.MinY, box.MaxY));
        return new UnresolvedSpot(new Point(x.Mid, y.Mid), 2 * Interval.Length(x.Radius, y.Radius).High);
    }
}
