"""Prints what ezdxf makes of a drawing as JSON: its audit, and each entity with points evaluated along it."""
import json
import sys

import ezdxf
from ezdxf.path import make_path


def points_of(entity):
    if entity.dxftype() == "LINE":
        return [entity.dxf.start, entity.dxf.end]
    if entity.dxftype() == "SPLINE":
        curve = entity.construction_tool()
        return [curve.point(curve.max_t * (i / 23)) for i in range(24)]
    if entity.dxftype() in ("CIRCLE", "LWPOLYLINE"):
        return list(make_path(entity).flattening(1e-3))
    return [entity.dxf.location if entity.dxftype() == "POINT" else entity.dxf.insert]


def describe(entity):
    return {
        "type": entity.dxftype(),
        "layer": entity.dxf.layer,
        "degree": entity.dxf.degree if entity.dxftype() == "SPLINE" else None,
        "text": entity.dxf.text if entity.dxftype() == "TEXT" else None,
        "data": [tag.value for tag in entity.get_xdata("EXACTVORONOI")] if entity.xdata else [],
        "points": [[point.x, point.y] for point in points_of(entity)],
    }


drawing = ezdxf.readfile(sys.argv[1])
audit = drawing.audit()
json.dump({
    "faults": [entry.message for entry in audit.errors + audit.fixes],
    "units": drawing.units,
    "layers": [layer.dxf.name for layer in drawing.layers],
    "entities": [describe(entity) for entity in drawing.modelspace()],
}, sys.stdout)
