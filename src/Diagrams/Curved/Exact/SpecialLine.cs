namespace ExactVoronoi.Curved;

/// <summary>The line through two foci, or the line between them. Its exact form is made only when needed.</summary>
internal sealed class SpecialLine(Point a, Point c, bool between)
{
    public Line Exact => field ??= between ? Line.Bisector(a, c) : Line.Through(a, c);

    /// <summary>A multiple of the line's function over a box. In the root chart it is only an estimate.</summary>
    public Jet Over(Chart chart, in CenteredBox box)
    {
        if (!chart.IsRoot)
        {
            return chart.Of(Exact).Over(box);
        }

        (double normalX, double normalY) = between ? (c.X - a.X, c.Y - a.Y) : (c.Y - a.Y, a.X - c.X);
        double value = (normalX * (box.X - a.X)) + (normalY * (box.Y - a.Y));
        value -= between ? 0.5 * ((normalX * normalX) + (normalY * normalY)) : 0;
        return new Jet { Value = Interval.Rounded(value), SlopeX = normalX, SlopeY = normalY };
    }
}
