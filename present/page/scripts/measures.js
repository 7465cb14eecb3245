// The marks that say something about a figure: radii, angles and equal lengths. Each returns the
// places that its label may stand beside.
import {
  across,
  between,
  degreesOf,
  distance,
  dot,
  heading,
  layOff,
  minus,
  opposite,
  sweepBetween,
  wayAt,
} from './vectors.js';
/** @import {Artist} from './artist.js' */
/** @import {Item, Pen} from './types.js' */

/**
 * To the middle of an arc of the circle, or else into the widest gap between points.
 * @param {Artist} artist @param {Item} item @param {number[]} circle
 */
function degreesForRadius(artist, item, circle) {
  const arc = artist.items.find((other) => other.type === 'arc' && other.refs[0] === item.refs[0]);
  if (arc) {
    const [start, sweep] = artist.spanOf(arc, circle);
    return start + sweep / 2;
  }
  const ways = artist.points
    .filter((point) => distance(point, circle) >= 1)
    .map((point) => heading(circle, point));
  const rooms = Array.from({ length: 12 }, (_, index) => {
    const way = wayAt(15 + 30 * index);
    const most = artist.paper.viewport.shows(layOff(circle, circle[2], way)) ? 2 : -0.5;
    return Math.min(most, ...ways.map((other) => 1 - dot(way, other)));
  });
  return 15 + 30 * rooms.indexOf(Math.max(...rooms));
}

/** @param {Artist} artist @param {Item} item @param {number[]} circle @param {Pen} pen */
export function drawRadius(artist, item, circle, pen) {
  const degrees = degreesForRadius(artist, item, circle);
  const tip = layOff(circle, circle[2], wayAt(degrees));
  const ends = artist.paper.segment(circle, tip, pen, true);
  artist.paper.arrowhead(circle, tip, pen);
  if (!ends) return [];
  if (circle[2] >= 5 * artist.fontSize) return artist.anchorsBetween(ends[0], ends[1]);
  return [0, 40, -40].map((turn) => ({
    place: tip,
    way: wayAt(degrees + turn),
    penalty: Math.abs(turn) / 20,
  }));
}

/**
 * The sense of a line, from a point on it, in which more of the figure lies.
 * @param {Artist} artist @param {number[]} from @param {number[]} line
 */
function towardFigure(artist, from, line) {
  const stretch = artist.stretchOf(line);
  const hasLength = stretch && distance(stretch[0], stretch[1]) > 1;
  const goal = hasLength ? between(stretch[0], stretch[1], 0.5) : artist.paper.viewport.middle;
  return dot(minus(goal, from), line.slice(2)) < 0 ? opposite(line.slice(2)) : line.slice(2);
}

/** @param {Artist} artist @param {Item} item @param {number[]} corner @param {Pen} pen */
export function drawRightAngle(artist, item, corner, pen) {
  const side = 0.6 * artist.fontSize;
  const [u, v] = [1, 2].map((index) => towardFigure(artist, corner, artist.at(item, index)));
  const start = layOff(corner, side, u);
  artist.paper.polyline([start, layOff(start, side, v), layOff(corner, side, v)], pen, true);
  return [];
}

/** @param {Artist} artist @param {Item} item @param {number[]} vertex @param {Pen} pen */
export function drawAngle(artist, item, vertex, pen) {
  if (!artist.paper.viewport.shows(vertex)) return [];
  const value = artist.values[item.value ?? -1]?.[0] ?? 0;
  const ofLines = item.type === 'angleOfLines';
  const arms = [1, 2].map((index) => {
    const [x, y] = artist.values[item.refs[index]] ?? [];
    return ofLines ? towardFigure(artist, vertex, artist.at(item, index)) : [x, -y];
  });
  if (ofLines && dot(arms[0], arms[1]) > 0 !== wayAt(value)[0] > 0) arms[1] = opposite(arms[1]);
  let start = degreesOf(arms[0]);
  let sweep = sweepBetween(start, degreesOf(arms[1]));
  if (item.type === 'turn' ? value < 0 : sweep > 180) [start, sweep] = [start + sweep, 360 - sweep];
  const radius = artist.fontSize * (sweep < 40 ? 2.4 : sweep < 100 ? 1.6 : 1.15);
  artist.paper.arc([...vertex, radius], start, sweep, pen, true);
  for (const arm of arms)
    artist.paper.segment(vertex, layOff(vertex, 1.25 * radius, arm), pen, true);
  return [0.5, 0.35, 0.65, -0.3, 1.3].flatMap((share) => {
    const way = wayAt(start + share * sweep);
    const penalty = 50 * Math.abs(share - 0.5);
    return [0, 8, 16, 26, 38].map((reach) => ({
      place: layOff(vertex, radius + reach, way),
      way,
      penalty: penalty + reach,
    }));
  });
}

/**
 * @param {Artist} artist
 * @param {number[]} from
 * @param {number[]} to
 * @param {number} count
 * @param {Pen} pen
 */
export function drawTicks(artist, from, to, count, pen) {
  const along = heading(from, to);
  const half = 0.3 * artist.fontSize;
  for (let tick = 0; tick < count; ++tick) {
    const place = layOff(between(from, to, 0.5), 3.2 * (tick - (count - 1) / 2), along);
    artist.paper.segment(
      layOff(place, -half, across(along)),
      layOff(place, half, across(along)),
      pen,
    );
  }
  return [];
}
