namespace ExactVoronoi.Formats.Svg;

/// <summary>Draws the sites that are shapes or circles. One that no region chooses is dashed and not filled.</summary>
internal sealed class MapFigures(Map map)
{
    public void Draw(Canvas canvas, CancellationToken cancellation)
    {
        if (!SiteFigure.AreIn(map.Diagram))
        {
            return;
        }

        // An inner viewport hides what is beyond it.
        canvas.Open("svg", ("id", "figures"), ("width", map.View.Width), ("height", map.View.Height));
        double width = Math.Min(map.Diagram.Radii.Count > 0 ? 1.2 : 2, 0.65 * map.Radius);
        canvas.Open("g", ("stroke-width", width), ("fill-opacity", 0.14), ("fill-rule", "evenodd"));
        foreach (int site in map.Sites.All)
        {
            cancellation.ThrowIfCancellationRequested();
            if (SiteFigure.Of(map.Diagram, site) is { } figure)
            {
                Symbol symbol = map.Sites.SymbolOf(site);
                canvas.Open(
                    "g",
                    ("stroke", symbol.Color),
                    ("fill", symbol.Used ? symbol.Color : "none"),
                    ("stroke-dasharray", symbol.Used ? null : $"{Canvas.Number(width)} {Canvas.Number(3 * width)}"));
                canvas.Title(map.Sites.Describe(site));
                Draw(canvas, site, figure);
                canvas.Close();
            }
        }

        canvas.Close();
        canvas.Close();
    }

    private string PathOf(Point[] points) => Canvas.Through(points.Select(map.View.ToPage));

    private void Draw(Canvas canvas, int site, SiteFigure figure)
    {
        if (figure.Radius > 0 && map.PositionOf(site) is var center)
        {
            canvas.Shape("circle", ("cx", center.X), ("cy", center.Y), ("r", figure.Radius * map.View.Scale));
        }

        foreach (Point[][] rings in figure.Polygons.Where(rings => rings is not []))
        {
            canvas.Shape("path", ("d", string.Concat(rings.Select(ring => PathOf(ring) + "Z"))));
        }

        if (figure.Lines is not [])
        {
            canvas.Shape("path", ("fill", "none"), ("d", string.Concat(figure.Lines.Select(PathOf))));
        }

        foreach (Point at in figure.Points.Select(map.View.ToPage))
        {
            canvas.Shape("circle", ("cx", at.X), ("cy", at.Y), ("r", 0.7 * map.Radius), ("fill-opacity", 1));
        }
    }
}
