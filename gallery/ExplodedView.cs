using System.Numerics;

namespace ExactVoronoi.Gallery;

/// <summary>An SVG picture of the cells of a box, moved apart and seen from above one of its corners.</summary>
internal static class ExplodedView
{
    private const float Size = 480, Spread = 0.55f;

    private static readonly Matrix4x4 Camera = Matrix4x4.CreateLookAt(new(3, -5, 2.6f), Vector3.Zero, Vector3.UnitZ);
    private static readonly Vector3 Light = Vector3.Normalize(new(-1, 2, 2));

    public static string Of(Diagram3 diagram)
    {
        (Vector3 min, Vector3 max) = (VectorOf(diagram.Window.Min), VectorOf(diagram.Window.Max));
        (Vector3 middle, float scale) = ((min + max) / 2, 0.8f * Size / Vector3.Distance(min, max));
        Vector3 Seen(Point3 point) => scale * Vector3.TransformNormal(VectorOf(point) - middle, Camera);

        // A bisector separates any two cells, so the one whose site is farther along the view cannot hide the other.
        // Moving each cell along its site's own offset keeps that so.
        IEnumerable<string> faces =
            from cell in diagram.Cells.OrderBy(cell => Seen(cell.Position).Z)
            from face in cell.Faces
            let corners = face.Corners.Select(at => Seen(cell.Vertices[at]) + (Spread * Seen(cell.Position))).ToArray()
            let normal = Vector3.Normalize(Vector3.Cross(corners[1] - corners[0], corners[2] - corners[0]))
            where normal.Z > 0
            let points = string.Join(' ', corners.Select(corner => $"{corner.X:F1},{-corner.Y:F1}"))
            let color = $"hsl({cell.Site * 137 % 360},45%,{68 + (18 * Vector3.Dot(normal, Light)):F0}%)"
            select $"""<polygon points="{points}" fill="{color}"/>""";
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Size}" viewBox="{-Size / 2} {-Size / 2} {Size} {Size}">
            <rect x="-50%" y="-50%" width="100%" height="100%" fill="white"/>
            <g stroke="#333" stroke-linejoin="round">
            {string.Join('\n', faces)}
            </g>
            </svg>

            """;
    }

    private static Vector3 VectorOf(Point3 point) => new((float)point.X, (float)point.Y, (float)point.Z);
}
