namespace ExactVoronoi.Polygonal;

/// <summary>Finds the open sides that overlap on a line, splits them to equal lengths, and makes them twins.</summary>
internal static class TwinMatcher
{
    private static readonly IEqualityComparer<AffineForm> SameLine = EqualityComparer<AffineForm>.Create(
        (a, b) => a!.IsKnownAs(b!), line => line.Name.IsNamed ? line.Name.GetHashCode() : line.GetHashCode());

    public static void Match(PolygonStitcher stitcher, CancellationToken cancellation)
    {
        Dictionary<AffineForm, LineGroup> byCarrier = new(SameLine);
        List<LineGroup> groups = [];
        for (int side = 0; side < stitcher.Sides.Length; side++)
        {
            if (stitcher.Sides[side] is { Twin: PolygonStitcher.Open, Next: not PolygonStitcher.Dead })
            {
                AffineForm line = stitcher.SegmentOf(side).Line;
                ref LineGroup? group = ref CollectionsMarshal.GetValueRefOrAddDefault(byCarrier, line.Carrier, out _);
                if (group is null)
                {
                    groups.Add(group = new LineGroup(line.Carrier));
                }

                (line == line.Carrier ? group.Forward : group.Backward).Add(side);
            }
        }

        foreach (LineGroup group in Unite([.. groups]))
        {
            cancellation.ThrowIfCancellationRequested();
            Pair(stitcher, group);
        }
    }

    /// <summary>Merges the groups of one line. Only lines whose signatures overlap are compared.</summary>
    private static IEnumerable<LineGroup> Unite(LineGroup[] groups)
    {
        Array.Sort(Array.ConvertAll(groups, group => group.Signature.Low), groups);
        for (int start = 0, end; start < groups.Length; start = end)
        {
            double reach = groups[start].Signature.High;
            for (end = start + 1; end < groups.Length && groups[end].Signature.Low <= reach; end++)
            {
                reach = Math.Max(reach, groups[end].Signature.High);
            }

            if (end - start > 1 && !TryAbsorbAll(groups.AsSpan(start..end)))
            {
                groups.AsSpan(start..end).Sort(LineGroup.Compare);
                for (int i = start + 1; i < end; i++)
                {
                    if (LineGroup.Compare(groups[start], groups[i]) == 0)
                    {
                        groups[start].Absorb(groups[i]);
                        continue;
                    }

                    yield return groups[start];
                    start = i;
                }
            }

            yield return groups[start];
        }
    }

    /// <summary>The usual case, which needs no sorting: all are one line.</summary>
    private static bool TryAbsorbAll(Span<LineGroup> groups)
    {
        foreach (LineGroup group in groups[1..])
        {
            if (LineGroup.Compare(groups[0], group) != 0)
            {
                return false;
            }
        }

        foreach (LineGroup group in groups[1..])
        {
            groups[0].Absorb(group);
        }

        return true;
    }

    /// <summary>Walks both directions' sides along a line, and splits each at the other list's ends.</summary>
    private static void Pair(PolygonStitcher stitcher, LineGroup group)
    {
        (List<int> forward, List<int> backward) = (group.Forward, group.Backward);
        if (forward is [] || backward is [])
        {
            return;
        }

        Comparison<AffinePoint> order = group.Line.Along();
        forward.Sort((a, b) => order(stitcher.SegmentOf(a).From, stitcher.SegmentOf(b).From));
        backward.Sort((a, b) => order(stitcher.SegmentOf(a).To, stitcher.SegmentOf(b).To));
        for (int i = 0, j = 0; i < forward.Count && j < backward.Count;)
        {
            (int ahead, int back) = (forward[i], backward[j]);
            (ExactSegment one, ExactSegment other) = (stitcher.SegmentOf(ahead), stitcher.SegmentOf(back));
            if (order(one.From, other.To) is not 0 and var start)
            {
                // The sides start at different points, which happens only at the outer boundary. Skip a side that ends
                // before the other starts, or else split the earlier one there.
                if (start < 0 ? order(one.To, other.To) <= 0 : order(other.From, one.From) <= 0)
                {
                    (i, j) = start < 0 ? (i + 1, j) : (i, j + 1);
                }
                else if (start < 0)
                {
                    forward[i] = stitcher.Split(ahead, other.To);
                }
                else
                {
                    stitcher.Split(back, one.From);
                }

                continue;
            }

            int end = order(one.To, other.From);
            forward[i] = end > 0 ? stitcher.Split(ahead, other.From) : ahead;
            back = end < 0 ? stitcher.Split(back, one.To) : back;
            (stitcher.Sides[ahead].Twin, stitcher.Sides[back].Twin) = (back, ahead);
            (i, j) = (end <= 0 ? i + 1 : i, end >= 0 ? j + 1 : j);
        }
    }

    /// <summary>The open sides on one line, in its direction and against it.</summary>
    private sealed class LineGroup(AffineForm line)
    {
        public AffineForm Line => line;

        public List<int> Forward { get; } = [];

        public List<int> Backward { get; } = [];

        /// <summary>Encloses a hash of the line: a number that does not depend on the equation's scale.</summary>
        public (double Low, double High) Signature { get; } = SignatureOf(line);

        /// <summary>1 if the line runs upwards or due east, else -1.</summary>
        private int Sense => field != 0 ? field
            : field = line.SlopeSign(ofX: true) is not 0 and var sign ? sign : -line.SlopeSign(ofX: false);

        /// <summary>Orders lines by direction, and then from left to right.</summary>
        public static int Compare(LineGroup a, LineGroup b) => a == b ? 0
            : a.Line.Turn(b.Line) is not 0 and var turn ? turn * a.Sense * b.Sense
            : b.Sense * b.Line.SignBeside(a.Line);

        public void Absorb(LineGroup other)
        {
            bool aligned = Sense == other.Sense;
            Forward.AddRange(aligned ? other.Forward : other.Backward);
            Backward.AddRange(aligned ? other.Backward : other.Forward);
        }

        /// <summary>A linear function of the perpendicular to the line from an arbitrary fixed point.</summary>
        private static (double, double) SignatureOf(AffineForm line)
        {
            (Interval a, Interval b) = (line.Approx.X, line.Approx.Y);
            Interval blend = line.Over(0.5772156649, 0.3010299957) * (a + (0.7390851332 * b)) / ((a * a) + (b * b));
            return double.IsFinite(blend.Magnitude)
                ? (blend.Low, blend.High)
                : (double.NegativeInfinity, double.PositiveInfinity);
        }
    }
}
