namespace ExactVoronoi.Tests.Numbers;

/// <summary>A curve's function in <see cref="Fixed"/>, from its public description alone.</summary>
internal sealed class CurveOracle
{
    private readonly (Fixed X, Fixed Y, int Sign)[] foci = [];
    private readonly Fixed a, b, constant;

    public CurveOracle(Curve curve)
    {
        static (Fixed, Fixed, int) Focus(ExactPoint point, int sign) => (Fixed.Of(point.X), Fixed.Of(point.Y), sign);
        switch (curve)
        {
            case Line line:
                (a, b, constant) = (Fixed.Of(line.A), Fixed.Of(line.B), Fixed.Of(line.C));
                break;
            case Hyperbola branch:
                (foci, constant) =
                    ([Focus(branch.Foci.Left, 1), Focus(branch.Foci.Right, -1)], -Fixed.Of(branch.Difference));
                break;
            case Parabola { Directrix: var line } parabola:
                (a, b, constant) = (Fixed.Of(line.A), Fixed.Of(line.B), Fixed.Of(line.C));
                Fixed norm = Fixed.Hypot(a, b);
                (a, b, constant) = (a / norm, b / norm, constant / norm);
                foci = [Focus(parabola.Focus, parabola.IsFocusOnLeft ? 1 : -1)];
                break;
            case FourFocusCurve { LeftFoci: var left, RightFoci: var right } four:
                foci = [Focus(left.First, 1), Focus(left.Second, 1), Focus(right.First, -1), Focus(right.Second, -1)];
                constant = -Fixed.Of(four.Difference);
                break;
        }
    }

    public Fixed At(Fixed x, Fixed y) => foci.Aggregate(
        (a * x) + (b * y) + constant, (sum, focus) => sum + (focus.Sign * Fixed.Hypot(x - focus.X, y - focus.Y)));

    /// <summary>The value and the gradient, to which a focus at the point adds nothing.</summary>
    public (Fixed Value, Fixed X, Fixed Y) Expand(Fixed x, Fixed y)
    {
        (Fixed value, Fixed alongX, Fixed alongY) = ((a * x) + (b * y) + constant, a, b);
        foreach ((Fixed focusX, Fixed focusY, int sign) in foci)
        {
            if (sign * Fixed.Hypot(x - focusX, y - focusY) is { Sign: not 0 } distance)
            {
                value += distance;
                alongX += (x - focusX) / distance;
                alongY += (y - focusY) / distance;
            }
        }

        return (value, alongX, alongY);
    }

    /// <summary>
    /// The distance to the curve, to first order. Beside a thin branch it is at least half the true one.
    /// </summary>
    public double Distance(Fixed x, Fixed y)
    {
        (Fixed value, Fixed alongX, Fixed alongY) = Expand(x, y);
        double size = Math.Abs(value.ToDouble());
        return size < 1e-150 ? 0 : size / double.Hypot(alongX.ToDouble(), alongY.ToDouble());
    }
}
