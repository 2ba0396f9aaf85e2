namespace ExactVoronoi.Intersecting;

/// <summary>
/// The zeros of g: the distances to one or two added foci, minus those to as many subtracted foci, minus a constant.
/// </summary>
/// <remarks>
/// The gradient of g is zero only where the unit vectors from the foci cancel in pairs. Such a point lies on two lines,
/// each through two foci. So g has its extremes at a focus, at the intersection of two such lines, or at infinity. If
/// all foci are collinear, g is linear between them along their line, and constant beyond them. So a few exact signs
/// determine the kind of the zero set.
/// </remarks>
internal sealed class ZeroSet(RationalPoint[] added, RationalPoint[] subtracted, RootSum difference)
{
    private readonly RationalPoint[] foci = [.. added, .. subtracted];

    /// <summary>The zeros, and whether g has both signs. The added foci must differ from the subtracted ones.</summary>
    public (PieceSet Zeros, bool Divides) Find()
    {
        if (foci.Length == 0)
        {
            return (new PieceSet([], [], IsPlane: difference.Sign == 0), false);
        }

        RationalPoint[] critical = [.. foci.Concat(Crossings()).Distinct()];
        RootSum far = added.Aggregate((a, b) => a + b).DistanceTo(subtracted.Aggregate((a, b) => a + b));
        int[] signs = [.. critical.Select(SignAt), (far - difference).Sign, (-far - difference).Sign];
        if (signs.Contains(1) && signs.Contains(-1))
        {
            return (new PieceSet([Curve.FromFoci(added, subtracted, difference)], []), true);
        }

        var pieces = new PieceSet([.. ZeroPieces()], []);
        RationalPoint[] points = [.. critical.Where((point, i) => signs[i] == 0 && !pieces.Contains(point))];
        return (pieces with { Points = points }, false);
    }

    public int SignAt(RationalPoint point) => added.Zip(subtracted)
        .Aggregate(-difference, (sum, pair) => sum + point.DistanceTo(pair.First) - point.DistanceTo(pair.Second)).Sign;

    private IEnumerable<RationalPoint> Crossings()
    {
        for (int partner = 1; partner < 4 && foci.Length == 4; partner++)
        {
            RationalPoint[] rest = [.. foci.Where((_, i) => i != 0 && i != partner)];
            (Line first, Line second) = (Line.Through(foci[0], foci[partner]), Line.Through(rest[0], rest[1]));
            if (first.Normal.Cross(second.Normal).Sign != 0)
            {
                yield return LineCrossing.Of(first, second);
            }
        }
    }

    /// <summary>
    /// The segments and rays on which g is zero, for collinear foci. The slope along their line changes at every focus,
    /// so no two of them share an end.
    /// </summary>
    private IEnumerable<CurvePiece> ZeroPieces()
    {
        RationalPoint step = subtracted[0] - added[0];
        if (Array.Exists(foci, focus => step.Cross(focus - foci[0]).Sign != 0))
        {
            yield break;
        }

        RationalPoint[] row = [.. foci.Distinct().OrderBy(step.Dot)];
        row = [row[0] - step, .. row, row[^1] + step];
        for (int i = 0; i + 1 < row.Length; i++)
        {
            if (SignAt(row[i]) == 0 && SignAt(row[i + 1]) == 0)
            {
                yield return i == 0
                    ? CurvePiece.Straight(row[1], row[0], hasEnd: false)
                    : CurvePiece.Straight(row[i], row[i + 1], hasEnd: i + 2 < row.Length);
            }
        }
    }
}
