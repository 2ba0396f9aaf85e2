// Paints three layers. A gesture only moves the finished pictures of the whole map and of the last view, and the
// new view is painted in short slices once the gesture rests, so no frame waits for all the regions.

const INK = "#22272e";
const SLICE_MILLISECONDS = 8;
const REST_MILLISECONDS = 90;
const MOST_LABELS = 150;

/** Clears a canvas and sizes it for the screen's pixels. Drawing in memory keeps the cost inside the slices. */
function prepare(canvas, { width, height }) {
  const [across, down] = [width, height].map((size) => Math.ceil(size * devicePixelRatio));
  if (canvas.width !== across || canvas.height !== down) {
    Object.assign(canvas, { width: across, height: down });
  }
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  pen.setTransform(across / width, 0, 0, down / height, 0, 0);
  pen.clearRect(0, 0, width, height);
  return Object.assign(pen, { lineJoin: "round", lineCap: "round", font: "bold 12px system-ui, sans-serif" });
}

function stroke(pen, color, width) {
  Object.assign(pen, { strokeStyle: color, lineWidth: width }).stroke();
}

function fill(pen, color) {
  Object.assign(pen, { fillStyle: color }).fill("evenodd");
}

function trace(pen, view, paths, closed = true) {
  pen.beginPath();
  for (const path of paths) {
    pen.moveTo(view.screenX(path[0]), view.screenY(path[1]));
    for (let i = 2; i < path.length; i += 2) {
      pen.lineTo(view.screenX(path[i]), view.screenY(path[i + 1]));
    }
    if (closed) {
      pen.lineTo(view.screenX(path[0]), view.screenY(path[1]));
    }
  }
}

/** A site that no region has is hollow. */
function drawSymbol(pen, { corners, color }, { x, y }, radius, used = true) {
  pen.beginPath();
  if (corners.length === 0) {
    pen.arc(x, y, radius, 0, 2 * Math.PI);
  }
  for (let i = 0; i < corners.length; i += 2) {
    pen.lineTo(x + radius * corners[i], y + radius * corners[i + 1]);
  }
  pen.closePath();
  fill(pen, used ? color : "#fff");
  stroke(pen, used ? "#fff" : color, radius / 4);
}

/** A site's circle or shape, if it has one, and its symbol. One that no region has is dashed. */
function drawSite(pen, view, site, size) {
  const used = site.regions.length > 0;
  const { radius, points, lines, polygons } = site.figure ?? {};
  const paint = (filled) => {
    fill(pen, filled && used ? `${site.symbol.color}24` : "#0000");
    stroke(pen, site.symbol.color, Math.max(0.5, (hasSymbol(site) ? 0.22 : 0.36) * size));
  };
  if (site.figure) {
    pen.setLineDash(used ? [] : [1, 5]);
    pen.beginPath();
    pen.arc(view.screenX(site.x), view.screenY(site.y), radius * view.scale, 0, radius > 0 ? 2 * Math.PI : 0);
    paint(true);
    for (const { rings } of polygons) {
      trace(pen, view, rings);
      paint(true);
    }
    trace(pen, view, lines, false);
    paint(false);
    pen.setLineDash([]);
  }
  for (const place of hasSymbol(site) ? [site] : points.map(([x, y]) => ({ x, y }))) {
    drawSymbol(pen, site.symbol, view.toScreen(place), size, used);
  }
}

/** Draws each name that fits and overlaps none before it. */
function drawNames(pen, view, named, taken = []) {
  for (const site of named) {
    const text = site.name.length > 32 ? `${site.name.slice(0, 31)}…` : site.name;
    const [at, width] = [view.toScreen(site), pen.measureText(text).width];
    at.y -= hasSymbol(site) ? 0 : 10;
    const left = at.x + 11 + width > view.width - 6 ? at.x - 11 - width : at.x + 11;
    const box = { left: left - 2, right: left + width + 2, bottom: at.y - 8, top: at.y + 8 };
    if (left >= 0 && !taken.some((other) => overlap(other, box))) {
      taken.push(box);
      Object.assign(pen, { strokeStyle: "#fffd", lineWidth: 3 }).strokeText(text, left, at.y + 4);
      Object.assign(pen, { fillStyle: site.symbol.color }).fillText(text, left, at.y + 4);
    }
  }
}

/** Paints a view, and yields wherever it can be paused. */
function* paintMap(pen, view) {
  const visible = regions.filter((region) => overlap(region.box, view.box));
  const border = clamp(25 / Math.sqrt(visible.length), 0.15, 0.8);
  for (const region of visible) {
    trace(pen, view, region.rings);
    fill(pen, region.fill);
    stroke(pen, "#6b7480", border);
    yield;
  }
  trace(pen, view, outline);
  stroke(pen, INK, 1.3);
  const shown = sites.filter((site) => overlap(site.figure?.box ?? boxAt(site), view.box));
  const radius = clamp(0.09 * Math.sqrt(view.width * view.height / (shown.length + 1)), 1, 6);
  for (const site of shown) {
    drawSite(pen, view, site, site.regions.length > 0 ? radius : 0.7 * radius);
    yield;
  }
  const used = shown.filter((site) => site.regions.length > 0);
  if (used.length <= MOST_LABELS) {
    const symbols = used.map((site) => view.toScreen(site))
      .map(({ x, y }) => ({ left: x - radius, right: x + radius, bottom: y - radius, top: y + radius }));
    drawNames(pen, view, used, symbols);
  }
}

/** A canvas that keeps its old picture until the next is complete. */
class Picture {
  #draft = document.createElement("canvas");
  #timer;

  constructor(canvas) { this.canvas = canvas; }

  paint(view, delay, done) {
    clearTimeout(this.#timer);
    let steps;
    const work = () => {
      const pen = steps ? this.#draft.getContext("2d") : prepare(this.#draft, view);
      steps ??= paintMap(pen, view);
      const deadline = performance.now() + SLICE_MILLISECONDS;
      for (let count = 1; !steps.next().done; count++) {
        // Reading a pixel makes the browser draw now what it has only recorded.
        if (count % 100 === 0 && pen.getImageData(0, 0, 1, 1) && performance.now() > deadline) {
          this.#timer = setTimeout(work);
          return;
        }
      }
      prepare(this.canvas, view).drawImage(this.#draft, 0, 0, view.width, view.height);
      Object.assign(this.canvas.style, { width: `${view.width}px`, height: `${view.height}px` });
      this.view = view;
      done();
    };
    this.#timer = setTimeout(work, delay);
  }

  place(view) {
    this.canvas.style.transform = this.view ? view.transformFrom(this.view) : "";
  }
}

function drawCatchment(pen, view, site) {
  pen.fillStyle = "#fffa";
  pen.fillRect(0, 0, view.width, view.height);
  for (const region of site.regions.filter(({ box }) => overlap(box, view.box))) {
    trace(pen, view, region.rings);
    pen.globalCompositeOperation = "destination-out";
    fill(pen, "#000");
    pen.globalCompositeOperation = "source-over";
    fill(pen, `${site.symbol.color}18`);
    stroke(pen, site.symbol.color, 1.5);
  }
  drawSite(pen, view, site, 10);
}

function drawTour(pen, view, place, region) {
  trace(pen, view, region.rings);
  fill(pen, "#fff4");
  stroke(pen, INK, 2);
  trace(pen, view, legsFrom(place, region).map((leg) => leg.path));
  stroke(pen, "#fff", 5);
  stroke(pen, "#d1400a", 2.5);
  region.stops.forEach((site) => drawSite(pen, view, site, 7.5));
}

function paintOverlay(view, { place, region, chosen }) {
  const pen = prepare(byId("overlay"), view);
  if (chosen) {
    drawCatchment(pen, view, chosen);
  }
  if (region) {
    drawTour(pen, view, place, region);
  }
  if (place) {
    drawSymbol(pen, { corners: [], color: INK }, view.toScreen(place), 5);
  }
}

