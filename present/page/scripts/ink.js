// How much ink each cell of the paper has, so that labels can keep clear of it.
import { between, distance } from './vectors.js';

const inkCell = 2;
export const inkOfLabel = 255;

export class InkMap {
  /** @param {number[]} size */
  constructor(size) {
    this.columns = Math.floor(size[0] / inkCell) + 1;
    this.rows = Math.floor(size[1] / inkCell) + 1;
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  /**
   * @param {number[]} centre @param {number[]} half
   * @param {(cell: number) => unknown} visit Stops by returning true.
   */
  forEachCell([x, y], [width, height], visit) {
    const lastRow = Math.min(this.rows - 1, (y + height) / inkCell);
    const lastColumn = Math.min(this.columns - 1, (x + width) / inkCell);
    for (let row = Math.max(0, Math.floor((y - height) / inkCell)); row <= lastRow; ++row) {
      for (
        let column = Math.max(0, Math.floor((x - width) / inkCell));
        column <= lastColumn;
        ++column
      ) {
        if (visit(row * this.columns + column) === true) return;
      }
    }
  }

  /** @param {number[]} centre @param {number[]} half @param {number} weight */
  fill(centre, half, weight) {
    this.forEachCell(
      centre,
      half,
      (cell) => (this.cells[cell] = Math.max(this.cells[cell], weight)),
    );
  }

  /** @param {number[]} from @param {number[]} to @param {number} weight */
  addLine(from, to, weight) {
    const count = Math.floor(distance(from, to) / (0.75 * inkCell)) + 1;
    for (let part = 0; part <= count; ++part)
      this.fill(between(from, to, part / count), [0, 0], weight);
  }

  /**
   * Infinite if a label is there. It stops counting past `most`.
   * @param {number[]} centre @param {number[]} half @param {number} most
   */
  within(centre, half, most) {
    let total = 0;
    this.forEachCell(centre, half, (cell) => {
      total += this.cells[cell] === inkOfLabel ? Infinity : this.cells[cell];
      return total > most;
    });
    return total;
  }
}
