using ExactVoronoi.Algebra;
using ExactVoronoi.Numerics;
using ExactVoronoi.Tests.Numbers;

namespace ExactVoronoi.Tests.Measuring;

/// <summary>
/// A segment of y = x^2 / 2p, turned by the angle of (3, 4) and shifted, against integrals in fixed point.
/// </summary>
public class ParabolicSegmentTests
{
    private static readonly RationalPoint Along = new(new Rational(3, 5), new Rational(4, 5));

    // p, the x of the start, the width, and the shift in sevenths, which keeps doubles off the axis.
    public static TheoryData<double, double, double, double> Segments => new()
    {
        { 2, -3, 8, 0 },
        { 2, -7, 3, 0 },
        { 2, 0, 1, 6_671_450 },
        { 2, 5, 1e-3, 0 },
        { 2, 5, 1e-25, 0 },
        { 1e12, -1, 2, 0 },
        { 1e20, 1e10, 1e3, 0 },
        { 1e-16, -1e-8, 3e-8, 1 },
        { 1e-40, -1e-20, 3e-20, 1 },
        { 1e-40, 1e-20, 1e-20, 3 },
        { 1e-30, -1e-30, 2e-30, 0 },
    };

    [Theory]
    [MemberData(nameof(Segments))]
    public void ASegmentHasItsTextbookMeasuresInBothDirections(double p, double from, double width, double shift)
    {
        RationalPoint Place(Rational x, Rational y) =>
            (new Rational(1, 7) * (RationalPoint)new Point(shift, -shift)) + (x * Along)
            + (y * new RationalPoint(-Along.Y, Along.X));
        RationalPoint On(Rational x) => Place(x, x * x / (2 * p));
        (RationalPoint start, RationalPoint end) = (On(from), On((Rational)from + width));
        var curve = new Parabola(Place(0, p / 2), Line.Through(Place(0, -p / 2), Place(1e-20, -p / 2)));
        Assert.Equal((0, -1), (curve.Evaluate(start).Sign, curve.Evaluate(curve.Pole).Sign));

        (Fixed a, Fixed b) = (from, (Fixed)from + width);
        Fixed Primitive(Fixed x) =>
            ((x * Fixed.Hypot(x, p) / p) + (p * ((x + Fixed.Hypot(x, p)) / p).Log())) / 2;
        double length = (Primitive(b) - Primitive(a)).ToDouble();
        Fixed area = ((b - a) * ((a * a) + (b * b)) / (4 * p)) - (((b * b * b) - (a * a * a)) / (6 * (Fixed)p));
        Fixed middle = (a + b) / 2, height = ((a * a) + (3 * a * b) + (b * b) + ((b - a) * (b - a))) / (10 * (Fixed)p);
        Point centroid = new(
            (((Fixed)shift / 7) + (((3 * middle) - (4 * height)) / 5)).ToDouble(),
            (((Fixed)shift / -7) + (((4 * middle) + (3 * height)) / 5)).ToDouble());

        Diagram diagram = new Figure()
            .Add(new VertexDefinition.Exact(start), curve)
            .Add(new VertexDefinition.Exact(end), Line.Through(end, start))
            .ToDiagram();
        double rounding = 4e-15 * (Expect.Distance(centroid, default) + length);
        Expect.Close(area.ToDouble(), diagram.Faces[0].Area);
        Assert.InRange(Expect.Distance(centroid, diagram.Faces[0].Centroid), 0, rounding + (1e-9 * length));

        Diagram mirrored = new Figure()
            .Add(new VertexDefinition.Exact(end), curve.Reversed())
            .Add(new VertexDefinition.Exact(start), Line.Through(start, end))
            .ToDiagram();
        foreach (Edge edge in new[] { diagram.Edges[0], mirrored.Edges[0].Twin })
        {
            Expect.Close(length, edge.Length);
            Assert.True(Assert.IsType<Parabola>(edge.Curve).IsFocusOnLeft);
            double speed = double.Hypot(p, from);
            Point tangent = new(((3 * p) - (4 * from)) / (5 * speed), ((4 * p) + (3 * from)) / (5 * speed));
            Assert.InRange(Expect.Distance(tangent, edge.TangentAt(0)), 0, 1e-13);

            // The tangents at x = a and x = b meet at ((a + b) / 2, a b / 2p).
            Spline spline = Spline.Of(edge, 1);
            Rational last = (Rational)from + width;
            Point peak = Place((from + last) / 2, from * last / (2 * p)).ToPoint();
            Assert.Equal([1, 1, 1], spline.Weights);
            Assert.InRange(Expect.Distance(peak, spline.ControlPoints[1]), 0, rounding);
        }

        Assert.InRange(Expect.FaithfulArc(diagram, 0, 1e-4 * length), 1, 100);
        Assert.InRange(Expect.FaithfulArc(mirrored, 0, 1e-4 * length), 1, 100);
    }

    [Fact]
    public void TheDirectrixGivesTheDirectionAndMayNotHoldTheFocus()
    {
        Line west = Line.Through(new ExactPoint(2, 0), new ExactPoint(0, 0));
        var parabola = Parabola.FromFocus(new ExactPoint(0, 2), west);
        Assert.False(parabola.IsFocusOnLeft);
        Assert.Equal(0, parabola.Evaluate(new ExactPoint(4, 5)).Sign);
        Assert.Equal(2, parabola.Evaluate(new ExactPoint(0, 5)).ToDouble());
        Assert.Equal(-2, parabola.Evaluate(new ExactPoint(0, -1)).ToDouble());
        Assert.Throws<ArgumentException>(() => Parabola.FromFocus(new ExactPoint(7, 0), west));
    }
}
