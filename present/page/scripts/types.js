// The data that the C++ side writes into a page. A shape is its numbers in the kernel's order: a
// point is [x, y], a circle [x, y, radius], and a line its base point and its direction.

/**
 * @typedef {number[]} Shape
 * @typedef {{key: string, numbers: number[]}} Reason
 * @typedef {(inputs: number[], second: boolean) => Shape | Reason} Formula
 * @typedef {{residuals: number[], scales: number[]}} Block
 * @typedef {{inputs: number[], root: number[]}} Track A block's root, and the inputs it is for.
 * @typedef {{second: number[], roots: Record<number, Track>}} Branches Those of one solution.
 */

/**
 * @typedef {object} Step One of `literal`, `unpack`, `block` and `call` says what it does.
 * @property {number[]} from
 * @property {number} [literal]
 * @property {number} [unpack]
 * @property {Block} [block]
 * @property {number} [call]
 * @property {boolean} [isChoice] Whether it is a step of the plan with two branches.
 * @property {number} [number] For a step of the plan: its written step, or 0.
 * @property {number} [line] For a check: its source line.
 */

/**
 * @typedef {object} Input
 * @property {'param' | 'handle' | 'point' | 'view'} type
 * @property {string} name
 * @property {number} line In the source.
 * @property {number} step
 * @property {number[]} [coordinates] The steps that take the x of a point, and its y.
 * @property {number[]} [range]
 * @property {boolean} [isAngle]
 * @property {string} [unit] What follows its number.
 */

/**
 * @typedef {object} Item
 * @property {string} type
 * @property {string} style
 * @property {number[]} refs
 * @property {number} step
 * @property {string[]} name Its letter and its subscript.
 * @property {number} count
 * @property {boolean} isLit Whether its step lights it.
 * @property {boolean} isPassing Whether it is shown at its step alone.
 * @property {boolean} isAid
 * @property {number} [value]
 * @property {string} [unit] What follows that number.
 * @property {number[]} [home] Where a still picture has its label.
 */

/**
 * @typedef {object} Pen
 * @property {string} colour
 * @property {string} textColour
 * @property {number} width
 * @property {number} thinWidth
 * @property {boolean} dashed
 * @property {string} dot
 */

/**
 * @typedef {object} Stroke One of ours, or a mark of a pupil's.
 * @property {'given' | 'free' | 'mark' | 'length' | 'angle' | 'on' | 'crossing' | 'line' | 'axis' | 'circle'} type
 * @property {number[]} from Earlier strokes. A circle's first is its centre.
 * @property {Shape} value For the starting values.
 * @property {string[]} name
 * @property {string} text
 * @property {number} step Its written step.
 * @property {number} [ref] The step of the program whose shape it is.
 * @property {number} [param] The step that has its radius or its angle.
 * @property {number} [measure]
 * @property {boolean} [isMeasure] Whether it shows a given length or angle, beside the figure.
 * @property {(values: (Shape | undefined)[]) => Shape} [place] Where such a point is.
 */

/**
 * @typedef {object} Lesson
 * @property {Step[]} program
 * @property {Branches[]} solutions
 * @property {number} first
 * @property {boolean} hasFigure
 * @property {Input[]} inputs
 * @property {{name: string, ref: number, isPoint: boolean}[]} outputs
 * @property {Record<number, string>} statements
 * @property {Item[]} items
 * @property {Record<string, Pen>} pens
 * @property {number[]} extent Left, bottom, right and top.
 * @property {{text: string, heading: string}[]} steps
 * @property {Stroke[][]} drawings For the first solutions, or for none.
 * @property {number} placement In how many ways the whole figure may move.
 * @property {{sentences: string[], demands: string[]}} task
 * @property {string[]} notes
 * @property {Record<string, string>} words
 * @property {Record<string, number>} tolerances
 */

export {};
