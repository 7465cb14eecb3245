// The pupil's tools: points that snap to crossings, a ruler and a compass.
import { Artist } from './artist.js';
import { byId, html, setText } from './elements.js';
import { Exercise } from './exercise.js';
import { markOf } from './givens.js';
import { crossingsOf, curveThrough, footOn, isPoint } from './pencil.js';
import { distance, layOff } from './vectors.js';
import { say } from './words.js';
/** @import {Board} from './board.js' */
/** @import {Paper} from './paper.js' */
/** @import {Stroke} from './types.js' */

/** In pixels. */
const snapReach = 13;
const visibleGap = 7;
const mostMarks = 300;

/** @typedef {{picks: number, type?: 'line' | 'circle', use: () => string}} Tool */

/** @type {Record<string, Tool>} */
const tools = {
  point: { picks: 1, use: () => say('page_use_point') },
  ruler: { picks: 2, type: 'line', use: () => say('page_use_ruler') },
  compass: { picks: 2, type: 'circle', use: () => say('page_use_compass') },
  carry: { picks: 3, type: 'circle', use: () => say('page_use_carry') },
};

/** A carried length is picked before its centre. @template T @param {T[]} picks */
const centreFirst = (picks) => (picks.length === 3 ? [picks[2], picks[0], picks[1]] : picks);

export class Practice {
  /** @param {Board} board */
  constructor(board) {
    this.board = board;
    this.exercise = new Exercise(board.state);
    this.tool = tools.compass;
    /** @type {number[]} */
    this.picks = [];
    /** @type {number[]} How many marks there were before each thing done. */
    this.history = [];
    /** @type {number[] | undefined} On the paper. */
    this.pointer = undefined;
    this.verdict = this.exercise.judge(0);
  }

  /** The point that a pick here would be: one that exists, a crossing, on a curve, or free. @param {number[]} at */
  snapped(at) {
    const { viewport } = this.board;
    const place = viewport.inPlane(at);
    /** @param {Stroke[]} points */
    const nearest = (points) =>
      points
        .filter(({ value }) => distance(value, place) * viewport.scale < snapReach)
        .sort((a, b) => distance(a.value, place) - distance(b.value, place))[0];
    const { marks } = this.exercise;
    const feet = marks
      .flatMap(({ value }, id) =>
        isPoint(value) ? [] : [markOf('on', [id], footOn(value, place))],
      )
      .filter((foot) => nearest([foot]) && this.isDrawnAt(marks[foot.from[0]], foot.value));
    const crossings = feet.flatMap(({ from: [a] }, index) =>
      feet
        .slice(0, index)
        .flatMap(({ from: [b] }) =>
          crossingsOf(marks[a].value, marks[b].value).map((value) =>
            markOf('crossing', [a, b], value),
          ),
        ),
    );
    const points = marks.filter(({ value }) => isPoint(value));
    return nearest([...points, ...crossings]) ?? nearest(feet) ?? markOf('free', [], place);
  }

  /** The lines of a measure end at its points. @param {Stroke} mark @param {number[]} place */
  isDrawnAt({ isMeasure, from }, place) {
    const [a, b] = from.map((id) => this.exercise.marks[id].value);
    return !isMeasure || Math.max(distance(a, place), distance(b, place)) <= distance(a, b);
  }

  /** @param {number[]} at */
  pick(at) {
    const { exercise, tool, picks } = this;
    if (exercise.marks.length >= mostMarks)
      return setText(byId('verdict'), say('page_full', mostMarks));
    const before = exercise.marks.length;
    const id = exercise.add(this.snapped(at));
    if (picks.length === 0) this.history.push(before);
    if (picks.length !== 1 || picks[0] !== id) picks.push(id);
    if (picks.length === tool.picks) {
      if (tool.type) exercise.addCurve(tool.type, centreFirst(picks));
      this.picks = [];
      if (this.history.at(-1) === exercise.marks.length) this.history.pop();
    }
    this.changed();
  }

  /** @param {number} [kept] How many of the things done stay. */
  undo(kept = this.history.length - 1) {
    const [count] = this.history.splice(Math.max(kept, 0));
    this.exercise.marks.length = count ?? this.exercise.marks.length;
    this.picks = [];
    this.changed();
  }

  /** @param {string} name */
  take(name) {
    [this.tool, this.picks] = [tools[name], []];
    for (const other of Object.keys(tools))
      byId(`tool-${other}`).setAttribute('aria-pressed', String(other === name));
    setText(byId('use'), this.tool.use());
    this.board.draw();
  }

  /** @param {number[] | undefined} at */
  hover(at) {
    this.pointer = at;
    this.board.draw();
  }

  /** @param {number[]} way @param {number} pixels */
  nudge(way, pixels) {
    const { viewport } = this.board;
    const next = layOff(this.pointer ?? viewport.middle, pixels, way);
    if (viewport.shows(next)) this.hover(next);
  }

  hint() {
    const { state } = this.board;
    const step = this.exercise.nextStep(this.verdict.found);
    const text = step
      ? state.upToDate(state.lesson.steps[step - 1].text, step)
      : say('page_no_hint');
    setText(byId('hint-text'), text);
  }

  changed() {
    const { exercise, board } = this;
    this.verdict = exercise.judge(visibleGap / board.viewport.scale);
    const { isReached, looksRight } = this.verdict;
    const own = exercise.strokesAmong(exercise.marks.map(({ value }) => value));
    setText(byId('count'), say('page_count', own, exercise.ourStrokes));
    setText(
      byId('verdict'),
      isReached ? say('page_reached') : looksRight ? say('page_eyeballed') : '',
    );
    byId('verdict').classList.toggle('reached', isReached);
    setText(byId('hint-text'), '');
    board.draw();
  }

  /** @param {Paper} paper */
  drawOn(paper) {
    const { lesson, figure } = this.board.state;
    const { marks, givenCount, givenRefs, goals, names } = this.exercise;
    const { given, helper, result, lit } = lesson.pens;
    const pencil = { ...helper, dashed: false, dot: 'solid' };
    const artist = new Artist(lesson, figure.values, paper, {
      isShown: (item) => item.style !== 'helper' && item.refs.every((ref) => givenRefs.has(ref)),
      litStep: 0,
    });
    artist.drawItems();
    const named = new Map([...this.verdict.found].reverse().map(([ref, id]) => [id, ref]));
    marks.forEach((mark, id) => {
      const ref = named.get(id) ?? -1;
      if (mark.isMeasure && mark.type === 'line') {
        artist.drawSpan(
          mark,
          mark.name[0],
          mark.from.map((end) => marks[end].value),
          given,
        );
      } else if (id >= givenCount || goals.includes(ref)) {
        mark.name = names.get(ref) ?? ['', ''];
        artist.drawStroke(mark, mark.value, goals.includes(ref) ? result : pencil);
      } else if (mark.ref === undefined) {
        const faint = { ...helper, width: helper.thinWidth / 2 };
        artist.drawStroke(mark, mark.value, isPoint(mark.value) ? given : faint);
      }
    });
    const picked = this.picks.map((id) => marks[id].value);
    if (this.pointer) {
      picked.push(this.snapped(this.pointer).value);
      paper.cross(this.pointer, helper);
    }
    const { type, picks } = this.tool;
    const coming = type && picked.length === picks && curveThrough(type, centreFirst(picked));
    for (const shape of [...picked, ...(coming ? [coming] : [])])
      artist.drawStroke(markOf('free', [], shape), shape, { ...lit, width: helper.width });
    return artist;
  }
}

/** A problem is an exercise if we can draw it, and something is left to draw. @param {Board} board */
export function addPractice(board) {
  const { state } = board;
  const { task, hasFigure, inputs } = state.lesson;
  byId('task').append(
    ...task.sentences.slice(-1).map((text) => html('p', {}, text)),
    html('ul', {}, ...task.demands.map((text) => html('li', {}, text))),
  );
  const isExercise = hasFigure && state.drawing.length > 0 && new Exercise(state).goals.length > 0;
  state.listeners.push(
    () => (byId('practise').hidden = !isExercise || state.figure.failures.length > 0),
  );
  /** @param {Practice | undefined} practice */
  const show = (practice) => {
    board.practice = practice;
    document.body.classList.toggle('practising', practice !== undefined);
    board.resize();
    board.fit();
    byId('figure').focus();
  };
  /** @type {{key: string, practice: Practice} | undefined} A look at the answer loses no work. */
  let kept;
  /** @type {Record<string, () => void>} */
  const actions = {
    practise: () => {
      const key = JSON.stringify(inputs.map((input) => state.valueOf(input)));
      kept = kept?.key === key ? kept : { key, practice: new Practice(board) };
      byId('whole').click();
      show(kept.practice);
      kept.practice.take('compass');
      kept.practice.changed();
    },
    leave: () => show(undefined),
    undo: () => board.practice?.undo(),
    clear: () => board.practice?.undo(0),
    hint: () => board.practice?.hint(),
  };
  for (const name of Object.keys(tools)) actions[`tool-${name}`] = () => board.practice?.take(name);
  for (const [id, act] of Object.entries(actions)) byId(id).addEventListener('click', act);
}
