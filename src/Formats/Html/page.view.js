// What part of the diagram is on the screen. A view is immutable, so a picture can keep the one it was painted for.

const map = byId("map");

class View {
  /** The center is in the diagram's coordinates, and the scale in pixels to its unit. */
  constructor(center, scale) {
    this.width = Math.max(map.clientWidth, 1);
    this.height = Math.max(map.clientHeight, 1);
    const whole = 0.92 * Math.min(this.width / worldWidth, this.height / worldHeight);

    // Any closer, and the chords would be visibly off their curves.
    this.scale = clamp(scale ?? whole, whole / 8, Math.max(4 / data.tolerance, 8 * whole));
    this.center = center ?? { x: worldWidth / 2, y: worldHeight / 2 };
    const corner = this.toWorld({ x: -20, y: -20 });
    const opposite = this.toWorld({ x: this.width + 20, y: this.height + 20 });
    this.box = { left: corner.x, top: corner.y, right: opposite.x, bottom: opposite.y };
  }

  get middle() { return { x: this.width / 2, y: this.height / 2 }; }

  screenX(x) { return this.width / 2 + (x - this.center.x) * this.scale; }

  screenY(y) { return this.height / 2 - (y - this.center.y) * this.scale; }

  toScreen({ x, y }) { return { x: this.screenX(x), y: this.screenY(y) }; }

  toWorld({ x, y }) {
    return {
      x: this.center.x + (x - this.width / 2) / this.scale,
      y: this.center.y - (y - this.height / 2) / this.scale,
    };
  }

  shows({ x, y }, margin = 0) {
    return x >= margin && y >= margin && x <= this.width - margin && y <= this.height - margin;
  }

  /** The view after the picture is dragged by some pixels. */
  dragged(dx, dy) {
    return new View(this.toWorld({ x: this.width / 2 - dx, y: this.height / 2 - dy }), this.scale);
  }

  /** The view after zooming about a pixel, which keeps its place. */
  zoomed(factor, pixel) {
    const closer = new View(this.center, this.scale * factor);
    const moved = closer.toScreen(this.toWorld(pixel));
    return closer.dragged(pixel.x - moved.x, pixel.y - moved.y);
  }

  /** The CSS transform that shows a picture of another view in this one. */
  transformFrom(other) {
    const corner = this.toScreen(other.toWorld({ x: 0, y: 0 }));
    return `translate(${corner.x}px, ${corner.y}px) scale(${this.scale / other.scale})`;
  }
}

