// The keyboard, and the buttons that do the same.
import { byId } from './elements.js';
import { layOff } from './vectors.js';
/** @import {Board} from './board.js' */
/** @import {Grips} from './grips.js' */
/** @import {Player} from './player.js' */

/** @typedef {{button?: string, keys: string[], act: () => void}} Command */

/** @type {Record<string, number[] | undefined>} */
const arrowWays = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @param {Board} board @param {Grips} grips @param {Player} player */
export function listenToKeys(board, grips, player) {
  const { state, viewport } = board;
  /** @param {number} by */
  const turnSolution = (by) => {
    state.chooseSolution(state.solution.index + by);
    board.keepInView();
  };
  /** @type {Command[]} */
  const viewing = [
    { button: 'zoom-in', keys: ['+', '='], act: () => board.zoom(1.3) },
    { button: 'zoom-out', keys: ['-'], act: () => board.zoom(1 / 1.3) },
    { button: 'fit', keys: ['0'], act: () => board.fit() },
  ];
  /** @type {Command[]} */
  const commands = [
    ...viewing,
    { button: 'back', keys: ['ArrowLeft'], act: () => player.stepBy(-1) },
    { button: 'forward', keys: ['ArrowRight'], act: () => player.stepBy(1) },
    { button: 'play', keys: [' '], act: () => player.toggle() },
    { button: 'whole', keys: ['End', 'Escape'], act: () => player.jumpTo(0) },
    { keys: ['Home'], act: () => player.toStart() },
    { keys: ['s'], act: () => turnSolution(1) },
    { keys: ['S'], act: () => turnSolution(-1) },
  ];
  /** @type {Command[]} */
  const practising = [
    ...viewing,
    {
      keys: ['Enter', ' '],
      act: () => board.practice?.pick(board.practice.pointer ?? viewport.middle),
    },
    { keys: ['Escape', 'Backspace'], act: () => board.practice?.undo() },
  ];
  for (const { button, act } of commands) {
    if (button) byId(button).addEventListener('click', act);
  }

  /** Whether the key was used. @param {KeyboardEvent} event */
  const obey = ({ key, target, shiftKey }) => {
    const way = arrowWays[key];
    if (way && board.practice) {
      board.practice.nudge(way, shiftKey ? 50 : 10);
      return true;
    }
    if (way && grips.nudge(target, way, shiftKey ? 25 : 5)) return true;
    if (way && shiftKey) {
      board.move(layOff(viewport.middle, 40, way), viewport.middle);
      return true;
    }
    const command = (board.practice ? practising : commands).find(({ keys }) => keys.includes(key));
    command?.act();
    return command !== undefined;
  };
  // A clicked button would keep Space for itself.
  addEventListener('click', ({ target, detail }) => {
    if (detail > 0 && target instanceof Element && target.closest('button, summary'))
      byId('figure').focus({ preventScroll: true });
  });
  addEventListener('keydown', (event) => {
    if (event.key === 'z' && (event.ctrlKey || event.metaKey)) board.practice?.undo();
    const presses = event.key === ' ' || event.key === 'Enter';
    const ownUse = presses ? 'input, select, button, summary' : 'input, select';
    const isTaken = event.target instanceof Element && event.target.matches(ownUse);
    if (!isTaken && !event.ctrlKey && !event.metaKey && !event.altKey && obey(event))
      event.preventDefault();
  });
}
