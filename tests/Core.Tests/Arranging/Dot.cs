using ExactVoronoi.Tests.Numbers;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Arranging;

/// <summary>A point or vector with 640 binary places, and the curves' definitions in those numbers.</summary>
internal readonly record struct Dot(Fixed X, Fixed Y)
{
    /// <summary>Far above the error of a vertex, and far below any feature of the tests' inputs.</summary>
    public const double Error = 1e-95;

    public Fixed Length => Fixed.Hypot(X, Y);

    public static Dot operator +(Dot a, Dot b) => new(a.X + b.X, a.Y + b.Y);

    public static Dot operator -(Dot a, Dot b) => new(a.X - b.X, a.Y - b.Y);

    public static Dot operator *(Fixed factor, Dot a) => new(factor * a.X, factor * a.Y);

    public static Dot Of(Point point) => new(point.X, point.Y);

    public static Dot Of(ExactPoint point) => new(Fixed.Of(point.X), Fixed.Of(point.Y));

    public static Dot Of((EDecimal X, EDecimal Y) point) => new(Fixed.Of(point.X), Fixed.Of(point.Y));

    public static Dot Of(RootPoint point) => new(Fixed.Of(point.X), Fixed.Of(point.Y));

    public static Dot Of(Vertex vertex) => Of(vertex.PositionTo(130));

    public static int SignOf(Fixed value, double error = Error) =>
        (value - error).Sign > 0 ? 1 : (value + error).Sign < 0 ? -1 : 0;

    /// <summary>The function of a curve, which is negative on its left.</summary>
    public static Func<Dot, Fixed> FunctionOf(Curve curve)
    {
        if (EquationOf(curve) is var (normal, offset))
        {
            return point => normal.Times(point) + offset;
        }

        if (curve is Parabola parabola && EquationOf(parabola.Directrix) is var (right, shift))
        {
            (Dot focus, Fixed size, int side) = (Of(parabola.Focus), right.Length, parabola.IsFocusOnLeft ? 1 : -1);
            return point => (side * (point - focus).Length) + ((right.Times(point) + shift) / size);
        }

        (ExactPoint[] foci, RootSum constant) = curve is FourFocusCurve four
            ? ([four.LeftFoci.First, four.RightFoci.First, four.LeftFoci.Second, four.RightFoci.Second],
                four.Difference)
            : (new[] { ((Hyperbola)curve).Foci.Left, ((Hyperbola)curve).Foci.Right }, ((Hyperbola)curve).Difference);
        (Dot[][] pairs, Fixed difference) = ([.. foci.Select(Of).Chunk(2)], Fixed.Of(constant));
        return point =>
            pairs.Aggregate(-difference, (sum, pair) => sum + (point - pair[0]).Length - (point - pair[1]).Length);
    }

    /// <summary>The point of an edge at a fraction of its way, moved a little to its left.</summary>
    public static Dot Beside(Curve curve, Dot source, Dot target, double fraction, double gap)
    {
        Dot onChord = source + (fraction * (target - source));
        if (EquationOf(curve) is var (normal, _))
        {
            return onChord - (gap / normal.Length * normal);
        }

        // To the right of the focus and along the directrix, the parabola is u = (v² - h²) / 2h.
        if (curve is Parabola parabola && EquationOf(parabola.Directrix) is var (rightward, shift))
        {
            (Dot focus, Dot unit) = (Of(parabola.Focus), 1 / rightward.Length * rightward);
            (Fixed h, Fixed along) = ((rightward.Times(focus) + shift) / rightward.Length, unit.Cross(onChord - focus));
            Fixed height = ((along * along) - (h * h)) / (2 * h);
            return focus + ((height - gap) * unit) + (along * new Dot(-unit.Y, unit.X));
        }

        // Along the axis and across it, the branch is u = a sqrt(1 + v² / b²).
        var branch = (Hyperbola)curve;
        (Dot left, Dot right) = (Of(branch.Foci.Left), Of(branch.Foci.Right));
        (Dot center, Fixed f, Fixed a) =
            (0.5 * (left + right), 0.5 * (right - left).Length, 0.5 * Fixed.Of(branch.Difference));
        Dot axis = 1 / f * (right - center), across = new(-axis.Y, axis.X);
        Fixed v = across.Times(onChord - center), u = a * (1 + (v * v / ((f * f) - (a * a)))).Sqrt();
        return center + ((u - gap) * axis) + (v * across);
    }

    public Fixed Times(Dot other) => (X * other.X) + (Y * other.Y);

    public Fixed Cross(Dot other) => (X * other.Y) - (Y * other.X);

    public bool IsWithinEndsOf(CurvePiece piece)
    {
        Dot point = this;
        int Beyond(RootPoint end) => SignOf(EquationOf(piece.Curve)!.Value.Normal.Cross(point - Of(end)));
        return (piece.RootStart is not { } start || Beyond(start) >= 0)
            && (piece.RootEnd is not { } end || Beyond(end) <= 0);
    }

    public ExactPoint ToExact()
    {
        static ERational Fraction(Fixed value) => ERational.Create(Draw.Big(value.Scaled), Draw.Big(((Fixed)1).Scaled));
        return new ExactPoint(Fraction(X), Fraction(Y));
    }

    private static (Dot Normal, Fixed Offset)? EquationOf(Curve curve) => curve switch
    {
        Line line => (new(Fixed.Of(line.A), Fixed.Of(line.B)), Fixed.Of(line.C)),
        RootLine line => (new(Fixed.Of(line.A), Fixed.Of(line.B)), Fixed.Of(line.C)),
        _ => null,
    };
}
