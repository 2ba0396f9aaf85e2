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

/** What a site has beyond a point: a radius, or points, lines and polygons. */
function decodeFigure({ isCircle, radius, ...parts }, x, y) {
  const [points, lines] = [parts.points.map(decode), parts.lines.map(decode)];
  const polygons = parts.polygons.map((rings) => ({ rings: rings.map(decode) }));
  const paths = [...points, ...lines, ...polygons.flatMap(({ rings }) => rings)];
  const box = boxOf([...paths, [x - radius, y - radius, x + radius, y + radius]]);
  return { isCircle, radius, points, lines, polygons, box };
}

const siteOfRow = new Map(data.sites.map(([row, x, y, kind, name, figure]) =>
  [row, { x, y, symbol: data.classes[kind], name, regions: [], figure: figure && decodeFigure(figure, x, y) }]));
const hasSymbol = ({ figure }) => !figure || figure.isCircle;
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

const squareBetween = (a, b) => (a.x - b.x) ** 2 + (a.y - b.y) ** 2;

/** The point of a path, which may be one point, that is nearer to a place than the best so far. Else that one. */
function nearerOnPath(best, path, closed, place) {
  for (let i = 0, j = closed ? path.length - 2 : 0; i < path.length; j = i, i += 2) {
    const [dx, dy] = [path[i] - path[j], path[i + 1] - path[j + 1]];
    const along = clamp(((place.x - path[j]) * dx + (place.y - path[j + 1]) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
    const foot = { x: path[j] + along * dx, y: path[j + 1] + along * dy };
    best = squareBetween(foot, place) < squareBetween(best, place) ? foot : best;
  }
  return best;
}

/** The point of a site that is nearest to a place, which inside a circle or polygon is the place itself. */
function footOn(site, place) {
  if (!site.figure) {
    return site;
  }
  const { radius, points, lines, polygons } = site.figure;
  if (distance(site, place) <= radius || polygons.some((polygon) => contains(polygon, place))) {
    return place;
  }
  const part = radius / distance(site, place);
  const rim = { x: site.x + part * (place.x - site.x), y: site.y + part * (place.y - site.y) };
  const open = [...points, ...lines].reduce((best, path) => nearerOnPath(best, path, false, place), rim);
  return polygons.flatMap(({ rings }) => rings).reduce((best, ring) => nearerOnPath(best, ring, true, place), open);
}

/** Among circles, the centers count: they are what is clicked. */
const gripOn = (site, place) => hasSymbol(site) ? site : footOn(site, place);

function siteNearest(place) {
  const squares = sites.map((site) => squareBetween(gripOn(site, place), place));
  return sites[squares.reduce((best, square, i) => square < squares[best] ? i : best, 0)];
}

/** A shortest way and its length. Under an A-metric it runs along the two corners of the unit ball around it. */
function wayBetween(from, to) {
  const [x, y] = [to.x - from.x, to.y - from.y];
  const ways = data.corners.map(([ux, uy], i) => {
    const [vx, vy] = data.corners[(i + 1) % data.corners.length];
    const [first, second] = [x * vy - y * vx, y * ux - x * uy].map((cross) => cross / (ux * vy - uy * vx));
    return { path: [from.x, from.y, from.x + first * ux, from.y + first * uy, to.x, to.y], length: first + second };
  });
  return ways.length === 0 ? { path: [from.x, from.y, to.x, to.y], length: distance(from, to) }
    : ways.reduce((best, way) => way.length > best.length ? way : best);
}

/** The legs of the tour from a place, or for other models a leg to each of the label's sites. */
function legsFrom(place, region) {
  const stops = data.trip === "closed" ? [...region.stops, place] : region.stops;
  return stops.map((stop, i) => wayBetween(data.trip && i > 0 ? stops[i - 1] : place, footOn(stop, place)));
}

