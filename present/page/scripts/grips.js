// The points that can be dragged, by pointer or by key.
import { byId, fill, svg } from './elements.js';
import { handlesBehind } from './figure.js';
import { pulledToward, roundedTo } from './handles.js';
import { distance, layOff } from './vectors.js';
import { say } from './words.js';
/** @import {Board} from './board.js' */
/** @import {Input, Lesson} from './types.js' */

/** @typedef {{ref: number, step: number, given?: Input, handles: Input[], element: SVGElement}} Grip */

const gripReach = 22;
/** More handles than these make a drag slow, and move parts that are far away. */
const mostPulled = 8;

/** @param {Lesson} lesson @returns {Grip[]} */
function gripsOf(lesson) {
  /** @param {Input} handle */
  const stepOf = (handle) => lesson.program[handle.step].number;
  return lesson.outputs.flatMap(({ name, ref, isPoint }) => {
    const item = lesson.items.find((other) => other.type === 'point' && other.refs[0] === ref);
    const given = lesson.inputs.find((input) => input.type === 'point' && input.name === name);
    const behind = isPoint && !given ? handlesBehind(lesson, ref).slice(-mostPulled) : [];
    if (!given && behind.length === 0) return [];
    const isChosen = item?.style === 'handle';
    const handles = behind.filter(
      (handle) => !isChosen || stepOf(handle) === stepOf(behind[behind.length - 1]),
    );
    const kind = given ? 'given' : isChosen ? 'handle' : 'handle follower';
    const attributes = {
      class: `grip ${kind}`,
      r: 10,
      tabindex: 0,
      role: 'application',
      'data-name': name,
    };
    const element = svg('circle', { ...attributes, 'aria-label': say('page_grip', name) });
    return [{ ref, step: item?.step ?? 0, given, handles, element }];
  });
}

export class Grips {
  /** @param {Board} board */
  constructor(board) {
    this.board = board;
    this.grips = gripsOf(board.state.lesson);
    byId('grips').append(...this.grips.map((grip) => grip.element));
    board.listeners.push(() => this.show());
  }

  /** On the paper, if it is shown. @param {Grip} grip */
  placeOf(grip) {
    const { state, viewport } = this.board;
    const point = state.figure.values[grip.ref];
    const isShown = !this.board.practice && this.board.reaches(grip.step);
    return point && isShown ? viewport.onPaper(point) : undefined;
  }

  show() {
    for (const grip of this.grips) {
      const place = this.placeOf(grip);
      fill(
        grip.element,
        place ? { cx: place[0], cy: place[1], display: 'inline' } : { display: 'none' },
      );
    }
  }

  /** @param {number[]} place */
  nearest(place) {
    let [best, least] = [/** @type {Grip | undefined} */ (undefined), gripReach];
    for (const grip of this.grips) {
      const own = this.placeOf(grip);
      if (own && distance(own, place) < least) [best, least] = [grip, distance(own, place)];
    }
    return best;
  }

  /** @param {Grip} grip @param {number[]} place */
  drag(grip, place) {
    const { state, viewport } = this.board;
    const goal = viewport.inPlane(place);
    if (grip.given)
      state.set(
        grip.given,
        goal.map((x) => roundedTo(x, 1 / viewport.scale)),
      );
    else state.apply(pulledToward(state.solution, state.settings, grip.handles, grip.ref, goal));
  }

  /**
   * False if the element is no grip.
   * @param {EventTarget | null} element @param {number[]} way @param {number} pixels
   */
  nudge(element, way, pixels) {
    const grip = this.grips.find((other) => other.element === element);
    const place = grip && this.placeOf(grip);
    if (place) this.drag(grip, layOff(place, pixels, way));
    return grip !== undefined;
  }
}
