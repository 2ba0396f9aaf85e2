namespace ExactVoronoi.Verification;

/// <summary>
/// The last step of a <see cref="StraightProof"/>. It checks that the rings are grouped into faces correctly, and that
/// an unbounded face's label wins in all directions between its rays.
/// </summary>
internal sealed class StraightFaces(Diagram diagram, StraightProof proof)
{
    private static readonly RationalPoint[] AxisDirections = [new(1, 0), new(0, 1), new(-1, 0), new(0, -1)];

    public string? Fault(Face face)
    {
        IReadOnlyList<Edge>[] rings = [.. face.Rings];
        string? fault = diagram.Window.IsBounded ? RingsFault(rings) : PlaneFault(face, rings);
        return fault is null ? null : $"{FaultNames.Of(face)} {fault}.";
    }

    private static int Turn(RationalPoint a, RationalPoint b, RationalPoint c) => (b - a).Cross(c - b).Sign;

    private static int Compare(RationalPoint a, RationalPoint b) =>
        a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y);

    private string? RingsFault(IReadOnlyList<Edge>[] rings)
    {
        if (!IsCounterclockwise(rings[0]) || rings.Skip(1).Any(IsCounterclockwise))
        {
            return "is inside out: its first ring must run counterclockwise, and only that";
        }

        if (rings.Length == 1)
        {
            return null;
        }

        // Rounding is monotone, so a point outside a ring's box in doubles is outside the ring.
        Box[] boxes = [.. rings.Select(ring => Box.Around([.. ring.Select(edge => proof[edge.Source].ToPoint())]))];
        for (int hole = 1; hole < rings.Length; hole++)
        {
            RationalPoint point = proof[rings[hole][0].Source];
            Point near = point.ToPoint();
            bool MayHold(Box box) =>
                box.MinX <= near.X && near.X <= box.MaxX && box.MinY <= near.Y && near.Y <= box.MaxY;
            if (rings.Where((_, i) => i != hole && MayHold(boxes[i])).Sum(ring => Winding(ring, point)) != 1)
            {
                return $"has a hole outside it, by {FaultNames.Of(rings[hole][0].Source)}";
            }
        }

        return null;
    }

    /// <summary>
    /// A ring may touch itself. It runs counterclockwise if it turns left at every visit of its leftmost vertex.
    /// </summary>
    private bool IsCounterclockwise(IReadOnlyList<Edge> ring)
    {
        Vertex leftmost =
            ring.Select(edge => edge.Target).Aggregate((a, b) => Compare(proof[a], proof[b]) <= 0 ? a : b);
        return ring.Where(edge => edge.Target == leftmost)
            .All(edge => Turn(proof[edge.Source], proof[leftmost], proof[edge.Next.Target]) > 0);
    }

    private int Winding(IReadOnlyList<Edge> ring, RationalPoint point) => ring.Sum(edge =>
    {
        (RationalPoint from, RationalPoint to) = (proof[edge.Source], proof[edge.Target]);
        int rise = (to.Y > point.Y ? 1 : 0) - (from.Y > point.Y ? 1 : 0);
        return rise != 0 && Turn(from, to, point) == rise ? rise : 0;
    });

    /// <summary>
    /// Checks a face of the whole plane, where every region is convex. The label is known to win toward the ends of its
    /// rays, and so in all directions between them. That fails only if they are half a turn apart, or if there is no
    /// edge. Those cases need further points.
    /// </summary>
    private string? PlaneFault(Face face, IReadOnlyList<Edge>[] rings)
    {
        if (rings.Length > 1 || face.Region.Faces.Count > 1)
        {
            return "is not convex";
        }

        List<ProjectivePoint> needed =
            rings is [] ? [ProjectivePoint.At(default), .. AxisDirections.Select(ProjectivePoint.Toward)] : [];
        foreach (Edge edge in face.Boundary.Where(edge => edge.Target.IsAtInfinity))
        {
            (RationalPoint away, RationalPoint back) = (proof.Direction(edge), proof.Direction(edge.Next));
            if (away.Cross(back).Sign > 0)
            {
                return "is not convex";
            }

            if (away.Cross(back).Sign == 0 && away.Dot(back).Sign > 0)
            {
                needed.Add(ProjectivePoint.Toward(new RationalPoint(-away.Y, away.X)));
            }
        }

        return needed.Select(point => proof.BetterClause(point, [face])).FirstOrDefault(better => better is not null)
            is { } found ? $"reaches to where {found}" : null;
    }
}
