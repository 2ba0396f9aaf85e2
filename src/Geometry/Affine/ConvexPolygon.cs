namespace ExactVoronoi.Affine;

/// <summary>
/// A convex polygon of positive area. Side i runs counterclockwise from corner i to the next, so its function is
/// negative inside. No two neighboring sides are parallel. Immutable.
/// </summary>
internal sealed class ConvexPolygon(AffineForm[] sides, AffinePoint[] corners)
{
    public AffineForm[] Sides => sides;

    public AffinePoint[] Corners => corners;

    public static ConvexPolygon Of(Box box) => new(
        [AffineForm.Of(0, -1, box.MinY), AffineForm.Of(1, 0, -box.MaxX), AffineForm.Of(0, 1, -box.MaxY),
            AffineForm.Of(-1, 0, box.MinX)],
        Array.ConvertAll<Point, AffinePoint>(
            [new(box.MinX, box.MinY), new(box.MaxX, box.MinY), new(box.MaxX, box.MaxY), new(box.MinX, box.MaxY)],
            AffinePoint.At));

    /// <summary>A box that holds the polygon.</summary>
    public Box Bounds()
    {
        var box = new Box(Corners[0].X.Low, Corners[0].Y.Low, Corners[0].X.High, Corners[0].Y.High);
        foreach (AffinePoint corner in Corners.AsSpan(1))
        {
            box = new Box(
                Math.Min(box.MinX, corner.X.Low), Math.Min(box.MinY, corner.Y.Low),
                Math.Max(box.MaxX, corner.X.High), Math.Max(box.MaxY, corner.Y.High));
        }

        return box;
    }

    /// <summary>Whether a function is negative anywhere in the polygon, and whether it is positive anywhere.</summary>
    public (bool Negative, bool Positive) Signs(AffineForm form)
    {
        (bool negative, bool positive) = (false, false);
        for (int i = 0; i < Corners.Length && !(negative && positive); i++)
        {
            int sign = form.SignAt(Corners[i]);
            (negative, positive) = (negative || sign < 0, positive || sign > 0);
        }

        return (negative, positive);
    }

    /// <summary>The parts on the two sides of a line. One that has no area is null.</summary>
    public (ConvexPolygon? Left, ConvexPolygon? Right) Split(AffineForm line)
    {
        Span<int> signs = Corners.Length <= 64 ? stackalloc int[Corners.Length] : new int[Corners.Length];
        for (int i = 0; i < signs.Length; i++)
        {
            signs[i] = line.SignAt(Corners[i]);
        }

        if (!signs.Contains(1) || !signs.Contains(-1))
        {
            return signs.Contains(1) ? (null, this) : (this, null);
        }

        (int leftStart, int leftEnd) = SidesAround(signs, -1);
        (int rightStart, int rightEnd) = SidesAround(signs, 1);
        AffinePoint Crossing(int side, int sign) => sign == 0 ? Corners[side] : AffinePoint.Of(Sides[side], line);
        AffinePoint into = Crossing(leftStart, signs[leftStart]), onto = Crossing(rightStart, signs[rightStart]);
        return (Part(into, leftStart, leftEnd, onto, line), Part(onto, rightStart, rightEnd, into, line.Negated));
    }

    /// <summary>The side that leads to the corners of one sign, and the side that leads away from them.</summary>
    private static (int First, int Last) SidesAround(ReadOnlySpan<int> signs, int sign)
    {
        (int first, int last) = (0, 0);
        for (int side = 0; side < signs.Length; side++)
        {
            (bool from, bool to) = (signs[side] == sign, signs[side + 1 == signs.Length ? 0 : side + 1] == sign);
            (first, last) = (to && !from ? side : first, from && !to ? side : last);
        }

        return (first, last);
    }

    private ConvexPolygon Part(AffinePoint start, int firstSide, int lastSide, AffinePoint end, AffineForm closing)
    {
        int count = ((lastSide - firstSide + Sides.Length) % Sides.Length) + 1;
        var part = new ConvexPolygon(new AffineForm[count + 1], new AffinePoint[count + 1]);
        for (int i = 0, side = firstSide; i < count; i++, side = side + 1 == Sides.Length ? 0 : side + 1)
        {
            (part.Sides[i], part.Corners[i]) = (Sides[side], Corners[side]);
        }

        (part.Corners[0], part.Sides[count], part.Corners[count]) = (start, closing, end);
        return part;
    }
}
