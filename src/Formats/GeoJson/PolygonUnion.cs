using System.Globalization;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using PeterO.Numbers;
using Ring = (PeterO.Numbers.EDecimal X, PeterO.Numbers.EDecimal Y)[];

namespace ExactVoronoi.Formats.GeoJson;

/// <summary>
/// Unites polygons with NetTopologySuite. Decimals are scaled to integers where doubles can hold those, so that
/// corners keep their values and a corner typed on a neighbor's side leaves no sliver.
/// </summary>
internal static class PolygonUnion
{
    /// <summary>Polygons whose interiors are apart. No ring, given or returned, repeats its first corner.</summary>
    public static Ring[][] Of(Ring[][] polygons)
    {
        Ring corners = [.. polygons.SelectMany(rings => rings).SelectMany(ring => ring)];
        int places = Places([.. corners.Select(corner => corner.X), .. corners.Select(corner => corner.Y)]);
        Geometry union = OverlayNGRobust.Union(polygons.Select(rings => (Geometry)ToPolygon(rings, places)).ToList());
        return [.. PolygonExtracter.GetPolygons(union).Cast<Polygon>().Select(
            polygon => polygon.Holes.Prepend(polygon.Shell).Select(ring => ToRing(ring, places)).ToArray())];
    }

    private static int Places(EDecimal[] values)
    {
        int places = values.Max(value => Math.Max(0, -value.Reduce(EContext.Unlimited).Exponent.ToInt32Checked()));
        return values.All(value => value.ScaleByPowerOfTen(places).Abs().CompareToValue(1L << 53) <= 0) ? places : 0;
    }

    private static Polygon ToPolygon(Ring[] rings, int places)
    {
        LinearRing[] closed = Array.ConvertAll(rings, ring => new LinearRing(
            [.. ring.Append(ring[0]).Select(p => new Coordinate(Scaled(p.X), Scaled(p.Y)))]));
        return new Polygon(closed[0], closed[1..]);

        double Scaled(EDecimal value) => value.ScaleByPowerOfTen(places).ToDouble();
    }

    private static Ring ToRing(LinearRing ring, int places)
    {
        return [.. ring.Coordinates.SkipLast(1).Select(corner => (Unscaled(corner.X), Unscaled(corner.Y)))];

        EDecimal Unscaled(double value) =>
            EDecimal.FromString(value.ToString("R", CultureInfo.InvariantCulture)).ScaleByPowerOfTen(-places);
    }
}
