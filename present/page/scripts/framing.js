// The part of the plane that a figure needs.
import { handlesBehind } from './figure.js';
import { tracedPath } from './handles.js';
import { footOn, isPoint } from './pencil.js';
import { extentOf, sizeOfExtent } from './viewport.js';
/** @import {State} from './state.js' */
/** @import {Shape} from './types.js' */

const mostCranks = 3;

/** The circles that cranks run through. @param {State} state */
function crankPaths({ lesson, solution, settings }) {
  const cranks = lesson.items.filter((item) => item.type === 'point' && item.style === 'handle');
  return (cranks.length > mostCranks ? [] : cranks).flatMap(({ refs: [ref] }) => {
    const handle = handlesBehind(lesson, ref).at(-1);
    return handle?.isAngle ? tracedPath(solution, settings, handle, ref).flat() : [];
  });
}

/**
 * The figure itself, with the helpers and paths that do not make it small. Those of the present
 * step are shown even so.
 * @param {State} state @param {number} step
 */
export function neededExtent(state, step) {
  const { lesson, figure } = state;
  const drawn = lesson.items.flatMap((item) => {
    const shape = figure.values[item.refs[0]];
    return shape && ['point', 'circle', 'line'].includes(item.type) ? [{ item, shape }] : [];
  });
  const own = drawn.filter(({ item }) => item.style !== 'helper').map(({ shape }) => shape);
  let extent = extentOf(own.filter((shape) => shape.length < 4));
  if (!(sizeOfExtent(extent) > 0)) return lesson.extent;
  const [size, middle] = [sizeOfExtent(extent), [0, 1].map((i) => (extent[i] + extent[i + 2]) / 2)];
  /** @param {Shape[]} places @param {number} growth */
  const admit = (places, growth) => {
    const wider = extentOf([extent.slice(0, 2), extent.slice(2), ...places]);
    if (sizeOfExtent(wider) < growth * size) extent = wider;
  };
  own.forEach((shape) => shape.length === 4 && admit([footOn(shape, middle)], 3));
  const points = drawn.filter(({ shape }) => isPoint(shape));
  const places = points.map(({ shape }) => shape);
  admit(places, 1.9);
  places.forEach((place) => admit([place], 1.3));
  admit(crankPaths(state), 4);
  admit(state.path.flat(), 4);
  if (step > 0) {
    const made = drawn
      .filter(({ item }) => item.step === step)
      .flatMap(({ item, shape }) => [
        footOn(shape, middle),
        ...lesson.program[item.refs[0]].from.map((ref) => figure.values[ref] ?? []),
      ]);
    const marked = state.openStrokes.map((id) => state.strokeShapes?.[id] ?? []);
    [...made, ...marked].filter(isPoint).forEach((place) => admit([place], 12));
  }
  return extent;
}
