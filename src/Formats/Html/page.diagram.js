// The diagram, in coordinates from the window's lower left corner.

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const [worldWidth, worldHeight] = data.size;
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** Turns steps into x0, y0, x1, y1 and so on. */
function decode(steps) {
  const path = new Float64Array(steps.length);
  for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
    path[i] = (x += steps[i]) * data.step;
    path[i + 1] = (y += steps[i + 1]) * data.step;
  }
  return path;
}

function boxOf(paths) {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const path of paths) {
    for (let i = 0; i < path.length; i += 2) {
      box.left = Math.min(box.left, path[i]);
      box.right = Math.max(box.right, path[i]);
      box.bottom = Math.min(box.bottom, path[i + 1]);
      box.top = Math.max(box.top, path[i + 1]);
    }
  }
  return box;
}

const overlap = (a, b) => a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top;
const boxAt = ({ x, y }) => ({ left: x, right: x, bottom: y, top: y });

const siteOfRow = new Map(data.sites.map(
  ([row, x, y, kind, name]) => [row, { x, y, symbol: data.classes[kind], name, regions: [] }]));
const sites = [...siteOfRow.values()];
const outline = data.outline.map(decode);
const regions = data.regions.map(([rows, fill, area, steps]) => {
  const rings = steps.map(decode);
  const region = { stops: rows.map((row) => siteOfRow.get(row)), fill, area, rings, box: boxOf(rings) };
  region.stops.forEach((site) => site.regions.push(region));
  return region;
});
const totalArea = regions.reduce((sum, region) => sum + region.area, 0);

/** By the even-odd rule. */
function contains(region, { x, y }) {
  let inside = false;
  for (const ring of region.rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      if (ring[i + 1] > y !== ring[j + 1] > y
          && x < ring[i] + (ring[j] - ring[i]) * (y - ring[i + 1]) / (ring[j + 1] - ring[i + 1])) {
        inside = !inside;
      }
    }
  }
  return inside;
}

/** A scan of 100,000 boxes takes about a millisecond, so there is no index. */
function regionAt(place) {
  const box = boxAt(place);
  return regions.find((region) => overlap(region.box, box) && contains(region, place));
}

const siteNearest = (place) => sites.reduce((best, site) => {
  const [dx, dy, bestX, bestY] = [site.x - place.x, site.y - place.y, best.x - place.x, best.y - place.y];
  return dx * dx + dy * dy < bestX * bestX + bestY * bestY ? site : best;
});

/** The legs of the tour from a place, or for other models a leg to each of the label's sites. */
function legsFrom(place, region) {
  const stops = data.trip === "closed" ? [...region.stops, place] : region.stops;
  return stops.map((stop, i) => [data.trip && i > 0 ? stops[i - 1] : place, stop]);
}

