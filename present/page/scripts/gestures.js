// Mouse, pen and fingers on the figure: one drags a point or the paper, or turns a figure of space,
// and two pinch.
import { byId } from './elements.js';
import { between, distance, layOff, minus } from './vectors.js';
/** @import {Board} from './board.js' */
/** @import {Grip, Grips} from './grips.js' */

/** How many pixels a pointer may slip in a click. */
const clickSlip = 4;
const degreesPerPixel = 0.5;

/** @param {Board} board @param {Grips} grips */
export function listenToPointers(board, grips) {
  const figure = byId('figure');
  const eye = board.state.lesson.inputs.filter((input) => input.type === 'view');
  /** @type {Map<number, number[]>} */
  const pointers = new Map();
  /** @type {{grip: Grip, offset: number[]} | undefined} */
  let held;
  let isClick = false;
  /** @param {MouseEvent} event */
  const placeOf = (event) => {
    const { left, top } = figure.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };

  figure.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    const place = placeOf(event);
    pointers.set(event.pointerId, place);
    figure.setPointerCapture(event.pointerId);
    isClick = pointers.size === 1;
    const grip = pointers.size === 1 ? grips.nearest(place) : undefined;
    held = grip && { grip, offset: minus(grips.placeOf(grip) ?? place, place) };
  });
  figure.addEventListener('pointermove', (event) => {
    const from = pointers.get(event.pointerId);
    const to = placeOf(event);
    if (!from) return board.practice?.hover(to);
    isClick &&= distance(from, to) <= clickSlip;
    if (isClick) return;
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, to);
    if (held) {
      grips.drag(held.grip, layOff(to, 1, held.offset));
    } else if (other) {
      const factor = Math.max(distance(to, other), 1) / Math.max(distance(from, other), 1);
      board.move(between(from, other, 0.5), between(to, other, 0.5), factor);
    } else if (eye.length > 0 && !event.shiftKey) {
      const [turn, tilt] = eye.map((angle) => board.state.valueOf(angle)?.[0] ?? 0);
      const [right, down] = minus(to, from).map((pixels) => pixels * degreesPerPixel);
      board.inPlace(() => {
        board.state.set(eye[0], [((turn - right + 540) % 360) - 180]);
        board.state.set(eye[1], [Math.max(-90, Math.min(90, tilt + down))]);
      });
    } else {
      board.move(from, to);
    }
  });
  /** @param {PointerEvent} event */
  const release = (event) => {
    const place = pointers.get(event.pointerId);
    pointers.delete(event.pointerId);
    if (place && isClick && event.type === 'pointerup') board.practice?.pick(place);
    if (held) board.keepInView();
    held = undefined;
  };
  figure.addEventListener('pointerleave', () => board.practice?.hover(undefined));
  figure.addEventListener('pointerup', release);
  figure.addEventListener('pointercancel', release);
  figure.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      // A pinch on a touchpad comes as small turns with Ctrl held.
      const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 4 : 1);
      board.move(
        placeOf(event),
        placeOf(event),
        Math.exp(-Math.max(-300, Math.min(300, pixels)) / 500),
      );
    },
    { passive: false },
  );
}
