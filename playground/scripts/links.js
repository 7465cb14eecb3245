// A problem in a link. It stands after the #, which a browser sends to no server.
import { deflateSync, inflateSync, strToU8 } from 'fflate';

export const mostBytes = 200_000;
const prefix = '#problem=';

/** Either alphabet. @param {string} text */
export function fromBase64(text) {
  const letters = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < bytes.length; ++at) bytes[at] = letters.charCodeAt(at);
  return bytes;
}

/** @param {string} text */
export function linkTo(text) {
  const letters = Array.from(deflateSync(strToU8(text)), (byte) => String.fromCharCode(byte));
  const packed = btoa(letters.join('')).replaceAll('+', '-').replaceAll('/', '_');
  return location.href.replace(/#.*/, '') + prefix + packed.replaceAll('=', '');
}

/** Throws if the link is cut short, or has too much in it. @param {string} hash */
export function problemIn(hash) {
  if (!hash.startsWith(prefix)) return undefined;
  const packed = fromBase64(hash.slice(prefix.length));
  const bytes = inflateSync(packed, { out: new Uint8Array(mostBytes + 1) });
  if (packed.length === 0 || bytes.length > mostBytes) throw new RangeError();
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
}
