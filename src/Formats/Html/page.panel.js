// The text beside the map. Users' text only ever becomes a text node.

const MOST_LISTED = 20;
const digits = new Intl.NumberFormat("en", { maximumSignificantDigits: 5 });
const share = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 3 });

const lengthText = (length) => data.units === "m" && length >= 10000
  ? `${digits.format(length / 1000)} km`
  : `${digits.format(length)} ${data.units ?? "units"}`;

const areaText = (area) => data.units === "m" && area >= 1e6
  ? `${digits.format(area / 1e6)} km²`
  : `${digits.format(area)} ${data.units ? `${data.units}²` : "square units"}`;

function element(name, className, ...children) {
  const made = Object.assign(document.createElement(name), { className });
  made.append(...children);
  return made;
}

function icon(symbol) {
  const canvas = element("canvas", "");
  drawSymbol(prepare(canvas, { width: 16, height: 16 }), symbol, { x: 8, y: 8 }, 5.5);
  return canvas;
}

function coordinatesText(place, view) {
  const places = clamp(Math.ceil(Math.log10(view.scale)) + 1, 0, 100);
  return [place.x, place.y].map((value, axis) => (value + data.origin[axis]).toFixed(places)).join(", ");
}

function describeRegion(place, region) {
  const legs = legsFrom(place, region).map((leg) => leg.length);
  const total = lengthText(legs.reduce((sum, leg) => sum + leg));
  const heading = { closed: `Round trip: ${total}`, open: `One-way trip: ${total}` }[data.trip] ?? "This region";
  const stops = region.stops.slice(0, MOST_LISTED).map((site, i) => element(
    "li", "", icon(site.symbol), element("bdi", "", site.name), element("span", "faint", ` ${lengthText(legs[i])}`)));
  const rest = data.trip === "closed" ? `The way back: ${lengthText(legs.at(-1))}`
    : region.stops.length > MOST_LISTED ? `And ${region.stops.length - MOST_LISTED} more` : "";
  return [
    element("h2", "", heading),
    element("ol", "", ...stops),
    element("p", "faint", rest),
    element("p", "", `The region's area: ${areaText(region.area)}`),
  ];
}

function showPlace(view, { place, region }) {
  const hint = place ? "This place is outside the area." : "Point at a place, or press an arrow key.";
  byId("place").replaceChildren(
    ...region ? describeRegion(place, region) : [element("p", "faint", hint)],
    ...place && data.origin.length > 0
      ? [element("p", "faint coordinates", `At ${coordinatesText(place, view)}`)]
      : []);
}

function showCatchment(site, hint = "Click a site to see its catchment.") {
  if (!site) {
    byId("catchment").replaceChildren(element("p", "faint", hint));
    return;
  }
  const count = site.regions.length;
  const parts = count === 1 ? "1 region" : `${count} regions`;
  const area = site.regions.reduce((sum, region) => sum + region.area, 0);
  byId("catchment").replaceChildren(
    element("h2", "", "Catchment of ", element("bdi", "", site.name)),
    element("p", "", count === 0
      ? "No place in the area chooses this site."
      : `${areaText(area)} in ${parts}, ${share.format(area / totalArea)} of the area`));
}

function showScale(view) {
  const longest = 160 / view.scale;
  const power = 10 ** Math.floor(Math.log10(longest));
  const length = power * ([5, 2].find((factor) => factor * power <= longest) ?? 1);
  byId("scale").style.width = `${length * view.scale}px`;
  byId("scale").textContent = lengthText(length);
}

byId("title").textContent = document.title;
byId("meaning").textContent = data.meaning;
byId("legend").append(
  ...data.classes.slice(0, MOST_LISTED).map((symbol) => element("li", "", icon(symbol), symbol.name)));

