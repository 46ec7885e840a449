import type { Drawing } from '../../drawing/model.js';
import { COLOURS, inUnits, type Series } from '../../drawing/plot.js';
import { plotPage } from '../../drawing/plot-page.js';
import { add, type Point, polar, TURN } from '../../geometry/point.js';
import { lastGood, spaced } from '../../geometry/sampling.js';
import { localRadius, type Measuring } from './measure.js';
import { grooveOf, pitchOf } from './model.js';
import type { WiresReport } from './report.js';
import type { Specimen } from './thread.js';
import { wiresSections } from './wording.js';

/** The wire's groove and the threads beside it, in a plane through the axis. An unknown crest or root is sketched in. */
function outline({ nominal: thread, crest, root }: Specimen, { seat, wire }: Measuring): Point[] {
  const [pitch, groove, radius] = [pitchOf(thread), grooveOf(thread), localRadius(thread)];
  const [first, second] = thread.flanks;
  const width = (height: number): number => groove + first.at(height).setback + second.at(height).setback;
  const fits = (height: number): boolean =>
    thread.flanks.every(({ lowest, highest }) => height >= lowest && height <= highest) &&
    width(height) > 0 &&
    width(height) < pitch;
  const top = lastGood(0, crest ?? Math.max(pitch / 4, ...seat.contacts), fits);
  const bottom = lastGood(0, root ?? Math.min(-top * 1.2, seat.centreRadius - radius - 0.6 * wire), fits);
  // On a taper the crest follows the cone, so it is higher on one side of a groove than on the other.
  const crestOn = (sign: number): number => lastGood(0, top + (sign * thread.taper * width(top)) / 2, fits);
  const side = (turn: number, sign: 1 | -1): Point[] =>
    spaced(bottom, crestOn(sign), 24).map((height) => ({
      x: turn * pitch + sign * (groove / 2 + (sign > 0 ? first : second).at(height).setback),
      y: radius + height + thread.taper * turn * pitch,
    }));
  return [...side(-1, 1), ...side(0, -1).reverse(), ...side(0, 1), ...side(1, -1).reverse()];
}

export function wiresPlot(specimen: Specimen, measuring: Measuring, report: WiresReport): Drawing {
  const { nominal: thread } = specimen;
  const { seat, wire, overWires } = measuring;
  const edge = outline(specimen, measuring);
  const ends = [edge[0]?.x ?? 0, edge.at(-1)?.x ?? 0];
  const floor = Math.min(...edge.map(({ y }) => y)) - pitchOf(thread) / 8;
  const centre = { x: seat.centreShift, y: seat.centreRadius };
  const series: Series[] = [
    {
      label: 'Thread',
      style: 'area',
      colour: COLOURS.grey,
      points: [...edge, ...ends.toReversed().map((x) => ({ x, y: floor }))],
    },
    {
      label: 'Wire',
      style: 'area',
      colour: COLOURS.blue,
      points: spaced(0, TURN, 180).map((angle) => add(centre, polar(wire / 2, angle))),
    },
    {
      label: 'Pitch line',
      style: 'dashed',
      colour: COLOURS.ink,
      points: ends.map((x) => ({ x, y: localRadius(thread) + thread.taper * x })),
    },
    {
      label: 'Half the measurement',
      style: 'line',
      colour: COLOURS.red,
      points: ends.map((x) => ({ x, y: overWires / 2 })),
    },
  ];
  const chart = {
    title: 'Axial section through the middle of the wire',
    x: 'Along the axis',
    y: 'Radius',
    trueShape: true,
    series,
  };
  return plotPage({
    title: 'Measurement over wires',
    name: report.name,
    sections: wiresSections(report).slice(0, 2),
    note: 'The wire lies along the groove, so it touches the flanks in front of this section and behind it.',
    charts: [[inUnits(chart, report.units)]],
  });
}
