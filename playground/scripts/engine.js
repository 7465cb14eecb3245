// Asks the engine. Only the latest question counts, and one that takes long gives way to it.
import { gunzipSync, strToU8 } from 'fflate';
import { fromBase64 } from './links.js';

/** A new worker takes about as long to warm up. */
const millisecondsOfPatience = 700;

/** @typedef {{request: Uint8Array, resolve: (text?: string) => void, reject: (error: Error) => void}} Question */

export class Engine {
  /** @param {string} script @param {string} packedCode */
  constructor(script, packedCode) {
    this.script = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
    this.packedCode = packedCode;
    /** @type {Uint8Array | undefined} */
    this.code = undefined;
    /** @type {Worker | undefined} */
    this.worker = undefined;
    /** @type {Question | undefined} */
    this.running = undefined;
    /** @type {Question | undefined} */
    this.waiting = undefined;
    this.busySince = 0;
    this.timer = 0;
  }

  /**
   * Gives nothing if it was stopped, or another question came.
   * @param {string} kind @param {string} language @param {string | Uint8Array} problem
   * @returns {Promise<string | undefined>}
   */
  ask(kind, language, problem) {
    const head = strToU8(`${kind} ${language}\n`);
    const body = typeof problem === 'string' ? strToU8(problem) : problem;
    return new Promise((resolve, reject) => {
      this.running?.resolve();
      this.waiting?.resolve();
      this.waiting = { request: new Uint8Array([...head, ...body]), resolve, reject };
      if (this.running) this.losePatience();
      else this.runWaiting();
    });
  }

  /** The time that the engine takes to load is not held against it. */
  losePatience() {
    clearTimeout(this.timer);
    if (!this.waiting || this.busySince === Infinity) return;
    const restart = () => {
      this.discardWorker();
      this.runWaiting();
    };
    this.timer = window.setTimeout(
      restart,
      this.busySince + millisecondsOfPatience - performance.now(),
    );
  }

  stop() {
    this.waiting?.resolve();
    this.waiting = undefined;
    if (this.running) this.discardWorker();
  }

  discardWorker() {
    clearTimeout(this.timer);
    this.running?.resolve();
    this.worker?.terminate();
    this.worker = this.running = undefined;
  }

  runWaiting() {
    clearTimeout(this.timer);
    [this.running, this.waiting] = [this.waiting, undefined];
    if (!this.running) return;
    this.busySince = this.worker ? performance.now() : Infinity;
    this.worker ??= this.newWorker();
    this.worker.postMessage(this.running.request);
  }

  newWorker() {
    const worker = new Worker(this.script);
    /** @param {{text?: string, error?: string, isBroken?: boolean, isReady?: boolean}} reply */
    const receive = ({ text, error, isBroken, isReady }) => {
      if (worker !== this.worker) return;
      if (isReady) {
        this.busySince = performance.now();
        return this.losePatience();
      }
      if (error === undefined) this.running?.resolve(text);
      else this.running?.reject(new Error(error));
      if (isBroken) this.discardWorker();
      this.runWaiting();
    };
    worker.onmessage = ({ data }) => receive(data);
    worker.onerror = ({ message }) => receive({ error: message ?? '', isBroken: true });
    worker.postMessage((this.code ??= gunzipSync(fromBase64(this.packedCode))));
    return worker;
  }
}
