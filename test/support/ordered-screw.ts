// A screw in space as it was ordered, and flat parts formed onto it. It uses vectors and searches, and nothing from src.
import { Vector3 } from 'three';
import { solve } from './fold.js';
import type { XY } from './read-paths.js';

export const TURN = 2 * Math.PI;
export const radiusOf = ({ x, y }: XY) => Math.hypot(x, y);
export const turnsOf = ({ x, y }: XY) => Math.atan2(y, x) / TURN;
/** From −½ to ½. */
export const lessWhole = (turns: number) => turns - Math.round(turns);
export const steps = (from: number, to: number, count: number) =>
  Array.from({ length: count + 1 }, (_, step) => from + ((to - from) * step) / count);

/** A straight line across a strip, and the normal of the face that is drawn. */
export interface Ruling {
  root: Vector3;
  tip: Vector3;
  face: Vector3;
}

/** The flights of a job in mm, placed along the shaft. The report gives only each involute flight's slope. */
export function orderedFlights(job, report) {
  const [screw] = report.screws;
  const start = { z: 0, turns: 0, coils: 0 };
  let [od, root, last] = [job.od, job.root, undefined];
  return (job.sections ?? [{}]).flatMap((own, index) => {
    if (own.bare) {
      start.z += own.bare;
      start.coils += own.bare / last.pitchEnd;
      start.turns += (last.sign * own.bare) / last.pitchEnd;
      return [];
    }
    const given = { thickness: 0, clearance: 0, kerf: 0, overlap: 0, weldGap: 0, ...job, od, root, ...own };
    const order = { odEnd: given.od, rootEnd: given.root, pitchEnd: given.pitch, ...given };
    last = flightOf(order, { ...start }, screw.sections?.[index] ?? screw);
    [od, root] = [order.odEnd, order.rootEnd];
    start.z += last.length;
    start.coils += order.coils;
    start.turns += last.sign * order.coils;
    return last;
  });
}

function flightOf(order, start, reported) {
  const { coils, pitch, pitchEnd, thickness, clearance } = order;
  const [sign, inDrum, length] = [
    order.hand === 'left' ? -1 : 1,
    order.mount === 'drum',
    (coils * (pitch + pitchEnd)) / 2,
  ];
  const cone = (first: number, last: number, extra: number) => (z: number) =>
    (first + extra + ((last - first) * (z - start.z)) / length) / 2;
  const inner = cone(order.root, order.rootEnd, inDrum ? 0 : clearance);
  const outer = cone(order.od, order.odEnd, inDrum ? -clearance : 0);
  const onCone = (radiusAt, u: number) => {
    const [z, angle] = [
      start.z + pitch * u + ((pitchEnd - pitch) * u * u) / (2 * coils),
      TURN * (start.turns + sign * u),
    ];
    return new Vector3(radiusAt(z) * Math.cos(angle), radiusAt(z) * Math.sin(angle), z);
  };
  const slope = Math.tan(((reported.involute?.baseLeadAngle ?? 0) * Math.PI) / 180);
  const ruling = (u: number): Ruling => {
    const foot = onCone(inner, u);
    const ahead = onCone(inner, u + 1e-5).sub(onCone(inner, u - 1e-5));
    if (!slope) return { root: foot, tip: onCone(outer, u), face: new Vector3(0, 0, 1) };
    // The plane that holds the root's tangent and has the slope; the ruling is its steepest line.
    const heading = Math.atan2(ahead.y, ahead.x) - sign * Math.acos(ahead.z / radiusOf(ahead) / slope);
    const line = new Vector3(Math.cos(heading), Math.sin(heading), slope).normalize();
    const face = new Vector3(-slope * Math.cos(heading), -slope * Math.sin(heading), 1).normalize();
    const { x, y, z } = foot.clone().addScaledVector(face, inDrum && order.bevel ? 0 : -thickness);
    const run = solve(0, 3000, (by) => Math.hypot(x + by * line.x, y + by * line.y) > outer(z + by * line.z));
    const root = foot.addScaledVector(face, -thickness / 2);
    return { root, tip: root.clone().addScaledVector(line, run), face };
  };
  ruling.isInvoluteTaper =
    slope > 0 && (order.od !== order.odEnd || order.root !== order.rootEnd || pitch !== pitchEnd);
  const pointAt = (u: number, across: number) => {
    const { root, tip } = ruling(u);
    return root.lerp(tip, across);
  };
  const atRadius = (u: number, radius: number) => {
    const { root, tip } = ruling(u);
    const at = (share: number) => root.clone().lerp(tip, share);
    return at(solve(0, 1.1, (share) => radiusOf(at(share)) > radius));
  };
  return { ...order, start, reported, sign, inDrum, length, inner, outer, onCone, ruling, pointAt, atRadius };
}

export function lengthAlong(curve: (u: number) => Vector3, from: number, to: number, perCoil = 400) {
  const points = steps(from, to, Math.max(8, Math.ceil(Math.abs(to - from) * perCoil))).map(curve);
  return points.slice(1).reduce((sum, point, index) => sum + point.distanceTo(points[index]), 0);
}

const STEP = 1 / 720;

/**
 * Lays a strip flat in small steps that keep the lengths of its edges and the width and the angles of its rulings.
 * The ruling at `from` points along x, with its tip at the origin. The result takes a flat point back to the strip.
 */
export function laidFlat(ruling: (u: number) => Ruling, from: number, to: number) {
  let was = ruling(from);
  const flat = [{ x: 0, y: 0, angle: 0, width: was.root.distanceTo(was.tip) }];
  for (let u = from + STEP; u < to + 2 * STEP; u += STEP) {
    const [middle, now, last] = [ruling(u - STEP / 2), ruling(u), flat.at(-1)];
    const line = middle.tip.clone().sub(middle.root).normalize();
    const moveOf = (side: 'root' | 'tip') => {
      const step = now[side].clone().sub(was[side]);
      const square = line.clone().cross(step);
      return { along: step.dot(line), aside: square.length() * Math.sign(square.dot(middle.face)) };
    };
    const [root, tip] = [moveOf('root'), moveOf('tip')];
    const turn = (tip.aside - root.aside) / middle.root.distanceTo(middle.tip);
    const [cos, sin] = [Math.cos(last.angle + turn / 2), Math.sin(last.angle + turn / 2)];
    flat.push({
      x: last.x + tip.along * cos - tip.aside * sin,
      y: last.y + tip.along * sin + tip.aside * cos,
      angle: last.angle + turn,
      width: now.root.distanceTo(now.tip),
    });
    was = now;
  }
  const rulings = flat.map((each) => ({ ...each, cos: Math.cos(each.angle), sin: Math.sin(each.angle) }));
  return (point: XY): { u: number; across: number } | undefined => {
    const aside = ({ x, y, cos, sin }) => (point.y - y) * cos - (point.x - x) * sin;
    const across = ({ x, y, cos, sin, width }) => 1 + ((point.x - x) * cos + (point.y - y) * sin) / width;
    for (let index = 0; index < rulings.length - 1; index++) {
      const [a, b] = [rulings[index], rulings[index + 1]];
      const share = aside(a) / (aside(a) - aside(b));
      if (!(share <= 1 && (share >= 0 || (index === 0 && Math.abs(aside(a)) < 0.02)))) continue;
      const at = across(a) + (across(b) - across(a)) * share;
      if (at > -0.02 && at < 1.01) return { u: from + (index + share) * STEP, across: at };
    }
    return undefined;
  };
}
