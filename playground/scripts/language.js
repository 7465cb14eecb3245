// Colours and completions for the words of a problem.
import { autocompletion } from '@codemirror/autocomplete';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';
/** @import {CompletionContext} from '@codemirror/autocomplete' */

const wordPattern = /[\p{L}_][\p{L}\p{M}\p{N}_'′’]*/u;

const colours = HighlightStyle.define([
  { tag: tags.comment, class: 'word-comment' },
  { tag: tags.keyword, class: 'word-keyword' },
  { tag: tags.macroName, class: 'word-function' },
  { tag: tags.number, class: 'word-number' },
]);

/** @param {Record<string, string[]>} vocabulary */
export function languageSupport(vocabulary) {
  /** @param {string[]} kinds */
  const wordsOf = (...kinds) => new Set(kinds.flatMap((kind) => vocabulary[kind]));
  const calls = wordsOf('function', 'relation');
  const keywords = wordsOf('statement', 'infix', 'negation', 'constant', 'shape', 'phrase');
  const units = wordsOf('unit', 'length');

  const language = StreamLanguage.define({
    languageData: { commentTokens: { line: '#' } },
    token(stream) {
      if (stream.match(/^#.*/)) return 'comment';
      if (stream.match(/^\d+(\.\d+)?°?/)) return 'number';
      if (!stream.match(new RegExp(`^${wordPattern.source}`, 'u'))) {
        stream.next();
        return null;
      }
      const word = stream.current();
      if (units.has(word) && /\d\s*$/.test(stream.string.slice(0, stream.start))) return 'number';
      if (calls.has(word) && stream.match(/^\s*\(/, false)) return 'macroName';
      return keywords.has(word) ? 'keyword' : null;
    },
  });

  /** Names in capitals are short, and a word that is whole must let Enter end the line. @param {CompletionContext} context */
  const complete = (context) => {
    const typed = context.matchBefore(/[a-zà-ü_]*/);
    const before = context.state.sliceDoc(context.state.doc.lineAt(context.pos).from, context.pos);
    if (!typed || before.includes('#')) return null;
    const others = context.state.sliceDoc(0, typed.from) + context.state.sliceDoc(context.pos);
    const names = others.replace(/#.*/g, '').match(new RegExp(wordPattern, 'gu')) ?? [];
    const words = [...new Set([...keywords, ...names.filter((name) => !calls.has(name))])];
    const isWhole = words.includes(typed.text) || units.has(typed.text);
    if (!context.explicit && (typed.text.length < 3 || isWhole)) return null;
    const options = [...words, ...[...calls].map((word) => `${word}(`)]
      .filter((label) => label.startsWith(typed.text))
      .map((label) => ({ label }));
    return { from: typed.from, options };
  };
  return [
    language,
    syntaxHighlighting(colours),
    autocompletion({ override: [complete], icons: false }),
  ];
}
