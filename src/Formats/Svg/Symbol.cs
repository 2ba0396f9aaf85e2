namespace ExactVoronoi.Formats.Svg;

/// <summary>A class's marker. Classes differ in shape as well as color, so a map can be printed in gray.</summary>
/// <param name="Class">The class's position in the legend.</param>
/// <param name="Used">Whether some label has the site. Other sites are hollow.</param>
internal readonly record struct Symbol(int Class, bool Used)
{
    /// <summary>No shape reaches further from its center, in radii, stroke included.</summary>
    public const double Extent = 1.45;

    private static readonly string[] Colors =
        ["#1b4f9c", "#c0272d", "#12703a", "#7b3294", "#b85c00", "#00707d", "#6b4423", "#c2187a", "#333333"];

    // The corners of shapes that look as large as the unit circle, which comes first and has none.
    private static readonly double[][] Shapes =
    [
        [],
        [-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9],
        [0, -1.3, 1.25, 0.9, -1.25, 0.9],
        [0, -1.3, 1.2, 0, 0, 1.3, -1.2, 0],
        [0, 1.3, -1.25, -0.9, 1.25, -0.9],
        [
            -.45, -1.2, .45, -1.2, .45, -.45, 1.2, -.45, 1.2, .45, .45, .45,
            .45, 1.2, -.45, 1.2, -.45, .45, -1.2, .45, -1.2, -.45, -.45, -.45,
        ],
        [0, -1.3, .4, -.5, 1.3, -.4, .65, .25, .8, 1.15, 0, .7, -.8, 1.15, -.65, .25, -1.3, -.4, -.4, -.5],
        [-1.1, -1, 1.1, -1, .35, 0, 1.1, 1, -1.1, 1, -.35, 0],
    ];

    /// <summary>The class's color, unless another is given.</summary>
    public string Color { get => field ?? Colors[Class % Colors.Length]; init; }

    /// <summary>The x and y of each corner, in radii. A circle has none.</summary>
    public double[] Corners => Shapes[Class % Shapes.Length];

    public void Draw(Canvas canvas, Point at, double radius, string? title = null)
    {
        radius *= Used ? 1 : 0.7;
        (string, object?)[] paint =
        [
            ("fill", Used ? Color : Canvas.Paper),
            ("stroke", Used ? Canvas.Paper : Color),
            ("stroke-width", (Used ? 0.22 : 0.34) * radius),
        ];
        if (Corners is [])
        {
            canvas.Open("circle", [("cx", at.X), ("cy", at.Y), ("r", radius), .. paint]);
        }
        else
        {
            IEnumerable<Point> outline =
                Corners.Chunk(2).Select(c => new Point(at.X + (radius * c[0]), at.Y + (radius * c[1])));
            canvas.Open("path", [("d", Canvas.Through(outline) + "Z"), .. paint]);
        }

        if (title is not null)
        {
            canvas.Title(title);
        }

        canvas.Close();
    }
}
