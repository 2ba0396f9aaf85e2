using ExactVoronoi.Formats.Svg;

namespace ExactVoronoi.Formats.Entry;

/// <summary>A catchment surface as a square around each node, in shades that darken with the demand.</summary>
internal sealed class HeatMap
{
    public const double KeyHeight = 52;

    private const int Shades = 20;
    private const double KeyWidth = 300, SmallestSquare = 1.5;

    // From pale yellow to dark red, falling in lightness so that the order survives printing in gray.
    private static readonly (int R, int G, int B)[] Ramp =
        [(255, 250, 215), (253, 219, 135), (248, 160, 80), (224, 88, 58), (150, 30, 55)];

    private readonly CatchmentSurface surface;
    private readonly GroundProspect ground;
    private readonly double least, most;
    private readonly bool hasLower;

    public HeatMap(CatchmentSurface surface, GroundProspect ground)
    {
        this.ground = ground;
        double[] values = [.. Enumerable.Range(0, surface.Rows * surface.Columns)
            .Select(node => ground.DemandAt(surface, node % surface.Columns, node / surface.Columns))
            .OfType<double>().DefaultIfEmpty().Order()];

        // A node exactly on a site may get nothing, and would leave one shade for all the others.
        (this.surface, least, most) = (surface, values[values.Length / 100], values[^1]);
        least = least < most ? least : values[0];
        hasLower = values[0] < least;
    }

    /// <summary>One path for each shade. Of nodes closer than a pixel or two, only some are shown.</summary>
    public void Draw(Canvas canvas, MapView view, CancellationToken cancellation)
    {
        int stride = (int)Math.Clamp(Math.Ceiling(SmallestSquare / (surface.Step * view.Scale)), 1, int.MaxValue / 4);
        var paths = new SortedDictionary<int, StringBuilder>();
        for (int row = 0; row < surface.Rows; row += stride)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int first = 0, next; first < surface.Columns; first = next)
            {
                int? shade = ShadeAt(first, row);
                for (next = first + stride; next < surface.Columns && ShadeAt(next, row) == shade;)
                {
                    next += stride;
                }

                if (shade is int key)
                {
                    (Point low, Point high) = (Corner(view, first, row), Corner(view, next, row + stride));
                    paths.TryAdd(key, new StringBuilder());
                    paths[key].Append(Canvas.Through([low])).Append('H').Append(Canvas.Number(high.X))
                        .Append('V').Append(Canvas.Number(high.Y)).Append('H').Append(Canvas.Number(low.X)).Append('Z');
                }
            }
        }

        canvas.Open("g", ("id", "surface"), ("shape-rendering", "crispEdges"));
        foreach ((int shade, StringBuilder path) in paths)
        {
            canvas.Open("path", ("fill", ColorOf(shade)), ("d", path.ToString()));
            canvas.Title($"Demand {Limit(shade)} to {Limit(shade + 1)}");
            canvas.Close();
        }

        canvas.Close();
    }

    public void DrawKey(Canvas canvas, double top)
    {
        canvas.Open("g", ("id", "key"), ("transform", MapWriter.Shift(0, top)));
        canvas.Text(new Point(0, 16), "Demand at the grid's nodes", 11, ("fill", Canvas.FaintInk));
        for (int shade = 0; shade < Shades; shade++)
        {
            canvas.Shape(
                "rect",
                ("x", shade * KeyWidth / Shades),
                ("y", 25),
                ("width", (KeyWidth / Shades) + 0.5),
                ("height", 11),
                ("fill", ColorOf(shade)));
        }

        canvas.Text(new Point(0, 46), Limit(0), 11);
        canvas.Text(new Point(KeyWidth / 2, 46), Limit(Shades / 2), 11, ("text-anchor", "middle"));
        canvas.Text(new Point(KeyWidth, 46), Limit(Shades), 11, ("text-anchor", "end"));
        canvas.Close();
    }

    private static string ColorOf(int shade)
    {
        double place = (double)shade * (Ramp.Length - 1) / (Shades - 1);
        int stop = Math.Min((int)place, Ramp.Length - 2);
        (var from, var to) = (Ramp[stop], Ramp[stop + 1]);
        int Mix(int a, int b) => (int)Math.Round(a + ((place - stop) * (b - a)));
        return $"#{Mix(from.R, to.R):x2}{Mix(from.G, to.G):x2}{Mix(from.B, to.B):x2}";
    }

    private string Limit(int shade) =>
        (shade == 0 && hasLower ? "≤ " : "") + EntryReport.Brief(least + ((most - least) * shade / Shades), 5);

    // A range within the areas' accuracy is a flat surface.
    private int? ShadeAt(int column, int row) => ground.DemandAt(surface, column, row) is not double demand ? null
        : most - least <= 1e-9 * most ? 0
        : (int)Math.Clamp(Shades * (demand - least) / (most - least), 0, Shades - 1);

    /// <summary>The lower left corner of a node's square, within the search area's bounds, in whole pixels.</summary>
    private Point Corner(MapView view, int column, int row)
    {
        Box box = surface.Search.Bounds;
        Point corner = view.ToPage(new Point(
            Math.Clamp(box.MinX + ((column - 0.5) * surface.Step), box.MinX, box.MaxX),
            Math.Clamp(box.MinY + ((row - 0.5) * surface.Step), box.MinY, box.MaxY)));
        return new Point(Math.Round(corner.X), Math.Round(corner.Y));
    }
}
