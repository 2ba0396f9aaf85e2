// The state of the page, and what the mouse, fingers and keys do to it.

const CLICK_PIXELS = 5;
const REACH_PIXELS = 16;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const overview = new Picture(byId("overview"));
const detail = new Picture(byId("detail"));
const state = { place: null, region: null, chosen: null };
const touches = new Map();
let view = new View();
let travel = 0;
let frame = 0;

function refresh() {
  frame ||= requestAnimationFrame(() => {
    frame = 0;
    overview.place(view);
    detail.place(view);
    overview.canvas.hidden = detail.view === view;
    paintOverlay(view, state);
    showPlace(view, state);
    showScale(view);
    map.setAttribute("aria-busy", detail.view !== view);
  });
}

function look(next, delay = REST_MILLISECONDS) {
  view = next;
  map.setAttribute("aria-busy", true);
  detail.paint(view, delay, () => {
    // The first picture is the whole map, which later shows wherever the last picture does not reach.
    if (!overview.view) {
      overview.paint(new View(), 0, refresh);
    }
    detail.place(view);
    refresh();
  });
  refresh();
}

function point(place) {
  Object.assign(state, { place, region: place && regionAt(place) });
  refresh();
}

function choose(site, hint) {
  state.chosen = site;
  showCatchment(site, hint);
  refresh();
}

/** Chooses a site, and brings it into view. */
function visit(site) {
  if (!view.shows(view.toScreen(site), 30)) {
    look(new View({ x: site.x, y: site.y }, view.scale));
  }
  point({ x: site.x, y: site.y });
  choose(site);
}

const pointerPixel = () => state.place && view.shows(view.toScreen(state.place))
  ? view.toScreen(state.place)
  : view.middle;

function pixelOf(event) {
  const { left, top } = map.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

function siteUnder(pixel) {
  const site = siteNearest(view.toWorld(pixel));
  return distance(view.toScreen(gripOn(site, view.toWorld(pixel))), pixel) <= REACH_PIXELS ? site : null;
}

/** One finger drags. With two, the other one keeps its place while the map scales. */
function drag(id, pixel) {
  const last = touches.get(id);
  const other = [...touches].find(([key]) => key !== id)?.[1];
  travel += other ? Infinity : distance(last, pixel);
  touches.set(id, pixel);
  look(other
    ? view.zoomed((distance(other, pixel) + 1) / (distance(other, last) + 1), other)
    : view.dragged(pixel.x - last.x, pixel.y - last.y));
}

function pressArrow([dx, dy], pans) {
  const from = pointerPixel();
  const to = { x: from.x + 10 * dx, y: from.y + 10 * dy };
  const step = pans ? 80 : view.shows(to, 20) ? 0 : 10;
  if (step > 0) {
    look(view.dragged(-step * dx, -step * dy));
  }
  point(view.toWorld(step > 0 ? from : to));
}

const zoom = (factor, pixel) => look(view.zoomed(factor, pixel));
const neighbor = (step) =>
  sites.at(state.chosen ? (sites.indexOf(state.chosen) + step) % sites.length : Math.min(step, 0));
const KEYS = {
  "+": () => zoom(1.6, pointerPixel()),
  "=": () => zoom(1.6, pointerPixel()),
  "-": () => zoom(1 / 1.6, pointerPixel()),
  "0": () => look(new View()),
  "enter": () => choose(siteNearest(view.toWorld(pointerPixel()))),
  "n": () => visit(neighbor(1)),
  "p": () => visit(neighbor(-1)),
  "escape": () => choose(null),
};

map.addEventListener("keydown", (event) => {
  const action = ARROWS[event.key]
    ? () => pressArrow(ARROWS[event.key], event.shiftKey)
    : KEYS[event.key.toLowerCase()];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
});
map.addEventListener("pointerdown", (event) => {
  if (event.button === 0) {
    map.setPointerCapture(event.pointerId);
    travel = touches.size === 0 ? 0 : Infinity;
    touches.set(event.pointerId, pixelOf(event));
  }
});
map.addEventListener("pointermove", (event) => {
  if (touches.has(event.pointerId)) {
    drag(event.pointerId, pixelOf(event));
  } else {
    point(view.toWorld(pixelOf(event)));
    map.style.cursor = siteUnder(pixelOf(event)) ? "pointer" : "";
  }
});
map.addEventListener("pointerup", (event) => {
  if (touches.delete(event.pointerId) && travel < CLICK_PIXELS) {
    point(view.toWorld(pixelOf(event)));
    choose(siteUnder(pixelOf(event)));
  }
});
map.addEventListener("pointercancel", (event) => touches.delete(event.pointerId));
map.addEventListener("wheel", (event) => {
  event.preventDefault();

  // Some browsers count lines, not pixels.
  zoom(2 ** clamp(-event.deltaY * (event.deltaMode ? 16 : 1) / 250, -1, 1), pixelOf(event));
}, { passive: false });

byId("zoom-in").addEventListener("click", () => zoom(2, view.middle));
byId("zoom-out").addEventListener("click", () => zoom(0.5, view.middle));
byId("zoom-all").addEventListener("click", () => look(new View()));

// Each Enter goes on to the next match.
byId("find").addEventListener("submit", (event) => {
  event.preventDefault();
  const query = byId("query").value.trim().toLowerCase();
  const matches = sites.filter((site) => site.name.toLowerCase().includes(query));
  const isExact = ({ name }) => name.toLowerCase() === query || name.toLowerCase().endsWith(`(${query})`);
  matches.sort((a, b) => isExact(b) - isExact(a));
  if (matches.length > 0) {
    visit(matches[(matches.indexOf(state.chosen) + 1) % matches.length]);
  } else {
    choose(null, "No site has that in its name or id.");
  }
});

// The observer also reports the first size. A map that was seen whole stays whole.
new ResizeObserver(() => {
  const wasWhole =
    !overview.view || (view.scale === overview.view.scale && distance(view.center, overview.view.center) === 0);
  overview.view = null;
  look(wasWhole ? new View() : new View(view.center, view.scale), 0);
}).observe(map);
choose(null);
map.focus({ focusVisible: false });
