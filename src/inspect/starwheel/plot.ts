import type { Drawing } from '../../drawing/model.js';
import { type Chart, COLOURS, inUnits } from '../../drawing/plot.js';
import { plotPage } from '../../drawing/plot-page.js';
import type { Point } from '../../geometry/point.js';
import { spaced } from '../../geometry/sampling.js';
import type { StarWheelSettings } from '../options.js';
import { pitchOf } from '../wires/model.js';
import type { Analysis } from './analysis.js';
import { edgePoints, toothPoint } from './interference.js';
import { flankLength, lastRoll, type Mesh, profileAt } from './profile.js';
import type { StarWheelReport } from './report.js';
import { starWheelSections } from './wording.js';

const STEPS = 80;

/** A right half, with its mirror image before it. */
const bothSides = (right: readonly Point[]): Point[] => [
  ...right.map(({ x, y }) => ({ x: -x, y })).reverse(),
  ...right,
];

function profileChart(mesh: Mesh, { crest }: Analysis): Chart {
  const profile = (to: number): Point[] => spaced(0, to, STEPS).map((roll) => profileAt(mesh, roll));
  const side = Math.min(pitchOf(mesh) / 2 + crest.width / 2, 1.25 * profileAt(mesh, lastRoll(mesh)).x);
  const floor = mesh.wormRootRadius - (crest.radius - mesh.wormRootRadius) / 4;
  const worm = [...profile(crest.roll), { x: side, y: crest.radius }, { x: side, y: floor }];
  const tooth = [0, flankLength(mesh)]
    .map((along) => toothPoint(mesh, along))
    .map(({ axial, radial }) => ({ x: axial, y: radial }));
  return {
    title: 'Axial profile of the worm',
    x: 'Along the worm, η',
    y: 'Radius of the worm, ξ',
    trueShape: true,
    series: [
      { label: 'Worm', style: 'area', colour: COLOURS.grey, points: bothSides(worm) },
      { label: 'Tooth', style: 'area', colour: COLOURS.blue, points: bothSides(tooth) },
      { label: 'Conjugate profile', style: 'line', colour: COLOURS.ink, points: bothSides(profile(lastRoll(mesh))) },
    ],
  };
}

function zoneChart(mesh: Mesh, { interference }: Analysis): Chart {
  const [half, flank] = [mesh.width / 2, flankLength(mesh)];
  const curve = edgePoints(interference, STEPS).map(({ along, height }) => ({ x: height, y: along }));
  return {
    title: 'Interference on one flank of the tooth',
    x: 'From the wheel’s middle plane, ζ',
    y: 'From the tip of the tooth, u',
    series: [
      {
        label: 'Flank',
        style: 'area',
        colour: COLOURS.blue,
        points: bothSides([
          { x: half, y: 0 },
          { x: half, y: flank },
        ]),
      },
      {
        label: 'Inside the worm',
        style: 'area',
        colour: COLOURS.red,
        points: [...curve, { x: interference.height, y: 0 }],
      },
      { label: 'Curve', style: 'line', colour: COLOURS.red, points: curve },
      { label: 'Deepest', style: 'dots', colour: COLOURS.ink, points: [{ x: interference.deepestAt, y: 0 }] },
    ],
  };
}

export function starWheelPlot(analysis: Analysis, report: StarWheelReport, settings: StarWheelSettings): Drawing {
  return plotPage({
    title: 'Worm profile and interference',
    name: report.name,
    sections: starWheelSections(report),
    note: 'The other flank of the tooth has the same zone, on the other side of the middle plane.',
    charts: [[profileChart, zoneChart].map((chart) => inUnits(chart(settings, analysis), report.units))],
  });
}
