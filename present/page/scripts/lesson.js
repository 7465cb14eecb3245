// Puts the parts of the page together.
import { Board } from './board.js';
import { addControls } from './controls.js';
import { watchForSolutions } from './discovery.js';
import { talkToFrame } from './embedding.js';
import { listenToPointers } from './gestures.js';
import { Grips } from './grips.js';
import { listenToKeys } from './keys.js';
import { Player } from './player.js';
import { addPractice } from './practice.js';
import { addReports } from './reports.js';
import { State } from './state.js';
import { tolerances } from './tolerances.js';
import { learnWords } from './words.js';
/** @import {Formula, Lesson} from './types.js' */

/** @param {Lesson} lesson @param {Formula[]} formulas */
export function openLesson(lesson, formulas) {
  learnWords(lesson.words);
  Object.assign(tolerances, lesson.tolerances);
  const state = new State(lesson, formulas);
  const board = new Board(state);
  const grips = new Grips(board);
  addControls(board);
  addReports(state);
  addPractice(board);
  talkToFrame(board);
  watchForSolutions(state);
  listenToPointers(board, grips);
  listenToKeys(board, grips, new Player(state));
  board.resize();
  state.changed();
}
