namespace ExactVoronoi.Formats.Geometries;

/// <summary>The formats differ in the direction of rings, and in whether one part may stand alone.</summary>
internal static class Rings
{
    /// <summary>The polygon with its outer ring in one direction and its holes in the other.</summary>
    public static Polygon Directed(Polygon polygon, bool counterclockwise)
    {
        return new Polygon(
            Turn(polygon.Shell, counterclockwise),
            Array.ConvertAll(polygon.Holes, hole => Turn(hole, !counterclockwise)));

        static LinearRing Turn(LinearRing ring, bool counterclockwise) =>
            ring.IsCCW == counterclockwise ? ring : (LinearRing)((Geometry)ring).Reverse();
    }

    /// <summary>A collection's members or a polygon's rings.</summary>
    public static Geometry[] PartsOf(Geometry shape) =>
        shape is Polygon polygon ? [polygon.Shell, .. polygon.Holes] : (shape as GeometryCollection)?.Geometries ?? [];

    /// <summary>A lone polygon or line as a collection of one.</summary>
    public static Geometry AsMulti(Geometry shape) => shape switch
    {
        Polygon polygon => new MultiPolygon([polygon]),
        LineString line => new MultiLineString([line]),
        _ => shape,
    };
}
