import type { Bounds } from '../../geometry/bounds.js';
import { TURN } from '../../geometry/point.js';
import type { Edge } from '../figure/edge.js';
import { boxOf, type Figure } from '../figure/figure.js';
import { isRing } from '../figure/sector.js';
import { length } from '../figure/trig.js';
import { type DistanceField, LowerBoundGrid } from './distance-field.js';
import { OutlineField } from './outline-field.js';
import { chainOf, cornerProbes, type ProbeChain, poleProbes, rimProbes } from './probes.js';
import { SectorField } from './sector-field.js';

/** A figure with all that the search works out from it once. */
export interface Collider {
  readonly radius: number;
  readonly pad: number;
  /** Clearance that the separator aims for beyond the gap, so that a nearly separated packing is already feasible. */
  readonly buffer: number;
  /** The radius of the largest disc in the material. */
  readonly inradius: number;
  /** Its box at even steps round a full turn from its square angle. */
  readonly boxes: readonly Bounds[];
  readonly edges: readonly Edge[];
  /** x, y and radius of a circle round each edge. */
  readonly edgeCircles: Float64Array;
  readonly field: DistanceField;
  readonly lowerBounds: LowerBoundGrid;
  readonly corners: ProbeChain;
  /** Probes that serve against any part. */
  readonly probes: ProbeChain;
  /** A sector's outer arc. Between sectors its nearest points are computed, and `fewProbes` do the rest. */
  readonly rim: Edge | undefined;
  readonly fewProbes: ProbeChain;
  /** A sector's straight ends. */
  readonly ends: readonly Edge[];
}

/** A power of two. */
const BOX_STEPS = 64;

const circleRound = ({ major, centreX, centreY, radius, fromX, fromY, toX, toY }: Edge): number[] =>
  major ? [centreX, centreY, radius] : [(fromX + toX) / 2, (fromY + toY) / 2, length(toX - fromX, toY - fromY) / 2];

export const fieldOf = ({ sector, loops, radius }: Figure): DistanceField =>
  sector ? new SectorField(loops.flat()) : new OutlineField(loops, radius);

function buildCollider(figure: Figure): Collider {
  const { sector, radius, pad } = figure;
  const edges = figure.loops.flat();
  const field = fieldOf(figure);
  const poles = poleProbes(figure, field);
  const corners = cornerProbes(figure);
  const probes = chainOf([...rimProbes(figure), ...poles]);
  return {
    radius,
    pad,
    buffer: radius / 8000,
    inradius: poles.reduce((most, disc) => Math.max(most, disc.radius), radius / 200),
    boxes: Array.from({ length: BOX_STEPS }, (_, step) =>
      boxOf(figure, figure.squareAngle + (TURN * step) / BOX_STEPS),
    ),
    edges,
    edgeCircles: Float64Array.from(edges.flatMap(circleRound)),
    field,
    lowerBounds: new LowerBoundGrid(field, radius),
    corners: chainOf(corners),
    probes,
    rim: sector && edges[0],
    fewProbes: sector ? chainOf(isRing(sector) ? poles : [...corners, ...poles]) : probes,
    ends: sector ? edges.filter((edge) => edge.bend === 0) : [],
  };
}

/** A collider's grids take some 50 kB, and an order may have thousands of figures, few of them in use at once. */
const MOST_KEPT = 600;

let colliders = new WeakMap<Figure, Collider>();
let kept = 0;

export function colliderOf(figure: Figure): Collider {
  const known = colliders.get(figure);
  if (known) return known;
  if (++kept > MOST_KEPT) [colliders, kept] = [new WeakMap(), 1];
  const collider = buildCollider(figure);
  colliders.set(figure, collider);
  return collider;
}
