// Which part of the plane is on the paper. The paper is in pixels, with y growing downward.
import { minus } from './vectors.js';

export class Viewport {
  constructor() {
    this.size = [1, 1];
    this.centre = [0, 0];
    this.scale = 1;
    this.fittedScale = 1;
  }

  get middle() {
    return [this.size[0] / 2, this.size[1] / 2];
  }

  /** @param {number[]} extent */
  scaleFor([left, bottom, right, top]) {
    const margin = Math.max(30, Math.min(...this.size) / 9);
    const [width, height] = this.size.map((side) => Math.max(side - 2 * margin, 20));
    return Math.min(width / (right - left), height / (top - bottom));
  }

  /** @param {number[]} extent */
  fit(extent) {
    this.centre = [0, 1].map((axis) => (extent[axis] + extent[axis + 2]) / 2);
    this.scale = this.fittedScale = this.scaleFor(extent);
  }

  /** A point, a circle or a line. @param {number[]} shape */
  onPaper(shape) {
    const [x, y] = minus(shape, this.centre);
    const place = [this.size[0] / 2 + this.scale * x, this.size[1] / 2 - this.scale * y];
    if (shape.length === 3) place.push(this.scale * shape[2]);
    if (shape.length === 4) place.push(shape[2], -shape[3]);
    return place;
  }

  /** @param {number[]} place */
  inPlane(place) {
    const [x, y] = minus(place, this.middle);
    return [this.centre[0] + x / this.scale, this.centre[1] - y / this.scale];
  }

  /** @param {number[]} place */
  shows([x, y]) {
    return x >= 0 && y >= 0 && x <= this.size[0] && y <= this.size[1];
  }

  /**
   * Zooms, and takes what is at one place of the paper to another.
   * @param {number[]} from @param {number[]} to
   */
  move(from, to, factor = 1) {
    const held = this.inPlane(from);
    this.scale = Math.min(
      Math.max(this.scale * factor, this.fittedScale / 1e3),
      this.fittedScale * 1e4,
    );
    this.centre = minus(this.centre, minus(this.inPlane(to), held));
  }
}

/** @param {number[]} extent */
export const sizeOfExtent = ([left, bottom, right, top]) => Math.max(right - left, top - bottom);

/** The box about some points and circles. @param {number[][]} shapes */
export function extentOf(shapes) {
  const extent = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y, radius = 0] of shapes) {
    [x, y].forEach((value, axis) => {
      extent[axis] = Math.min(extent[axis], value - radius);
      extent[axis + 2] = Math.max(extent[axis + 2], value + radius);
    });
  }
  return extent;
}
