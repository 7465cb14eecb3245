// What the bundler puts in the page, and what the engine answers.

/**
 * @typedef {object} Data
 * @property {Record<string, {words: Record<string, string>, gallery: Topic[]}>} languages
 * @property {Record<string, string[]>} vocabulary
 * @property {string} worker Its script.
 */

/** @typedef {{topic: string, problems: string[]}} Topic */

/**
 * @typedef {object} Fault
 * @property {number} line
 * @property {number} column In characters, from 1.
 * @property {number} width
 * @property {string} message
 * @property {string} spelling What may have been meant.
 * @property {string} newPoint A name that may lack its declaration.
 */

/**
 * @typedef {object} Answer Either the errors, or the rest.
 * @property {Fault[]} [errors]
 * @property {string} [status]
 * @property {string[]} [verdict]
 * @property {{lines: number[], mend: string}[]} [conflicts]
 * @property {number[][]} [redundant]
 * @property {{name: string, line: number}[]} [loose]
 * @property {string[]} [completion] Lines that would leave nothing loose.
 * @property {string} [page]
 */

/**
 * @typedef {object} Change A value that was changed in the figure.
 * @property {string} name
 * @property {number} line
 * @property {number[]} start
 * @property {number[]} value
 * @property {string} [unit]
 */

export {};
