"""Prints PROJ's view of some EPSG codes as JSON: their texts, and a point in each with its WGS 84 position."""
import json
import sys

from osgeo import osr


def system_of(code):
    system = osr.SpatialReference()
    system.ImportFromEPSG(code)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def describe(code):
    system = system_of(code)
    area = system.GetAreaOfUse()
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    longitude = (area.west_lon_degree + 0.6 * width + 180) % 360 - 180
    latitude = 0.4 * area.south_lat_degree + 0.6 * area.north_lat_degree

    # Within one datum, the conversion is a formula and the same in every program.
    own = system.CloneGeogCS()
    own.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    point = osr.CoordinateTransformation(own, system).TransformPoint(longitude, latitude)[:2]
    shifted = own.GetSemiMajor() != 6378137
    world = osr.CoordinateTransformation(system, system_of(4326)).TransformPoint(*point)[:2] if shifted else None
    return {
        "code": code,
        "name": system.GetName(),
        "texts": [system.ExportToWkt([f"FORMAT={form}"]) for form in ("WKT1_GDAL", "WKT1_ESRI")],
        "point": point,
        "degrees": world or [longitude, latitude],
        "shifted": shifted,
    }


osr.UseExceptions()
json.dump([describe(int(code)) for code in sys.argv[1:]], sys.stdout)
