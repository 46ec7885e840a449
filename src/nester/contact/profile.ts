import type { Bounds } from '../../geometry/bounds.js';
import { TURN } from '../../geometry/point.js';
import type { Edge } from '../figure/edge.js';
import { boxOf, type Figure } from '../figure/figure.js';
import { isRing } from '../figure/sector.js';
import { length } from '../figure/trig.js';
import { FarMap } from './far-map.js';
import type { Field } from './field.js';
import { OutlineField } from './outline-field.js';
import { chainOf, coreProbes, cornerProbes, type ProbeChain, rimProbes } from './probes.js';
import { SectorField } from './sector-field.js';

/** A figure with all that the search works out from it once. */
export interface Profile {
  readonly radius: number;
  readonly pad: number;
  /** Clearance that relaxing aims for beyond the gap, so that a nearly relaxed layout is already sound. */
  readonly cushion: number;
  /** The radius of the largest disc in the material. */
  readonly girth: number;
  /** Its box at even steps round a full turn from its square angle. */
  readonly boxes: readonly Bounds[];
  readonly edges: readonly Edge[];
  /** x, y and radius of a circle round each edge. */
  readonly edgeCircles: Float64Array;
  readonly field: Field;
  readonly farMap: FarMap;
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

function buildProfile(figure: Figure): Profile {
  const { sector, radius, pad } = figure;
  const edges = figure.loops.flat();
  const field = sector ? new SectorField(edges) : new OutlineField(figure.loops, radius);
  const core = coreProbes(figure, field);
  const corners = cornerProbes(figure);
  const probes = chainOf([...rimProbes(figure), ...core]);
  return {
    radius,
    pad,
    cushion: radius / 8000,
    girth: core.reduce((most, disc) => Math.max(most, disc.radius), radius / 200),
    boxes: Array.from({ length: BOX_STEPS }, (_, step) =>
      boxOf(figure, figure.squareAngle + (TURN * step) / BOX_STEPS),
    ),
    edges,
    edgeCircles: Float64Array.from(edges.flatMap(circleRound)),
    field,
    farMap: new FarMap(field, radius),
    corners: chainOf(corners),
    probes,
    rim: sector && edges[0],
    fewProbes: sector ? chainOf(isRing(sector) ? core : [...corners, ...core]) : probes,
    ends: sector ? edges.filter((edge) => edge.bend === 0) : [],
  };
}

/** A profile's grids take some 50 kB, and an order may have thousands of figures, few of them in use at once. */
const MOST_KEPT = 600;

let profiles = new WeakMap<Figure, Profile>();
let kept = 0;

export function profileOf(figure: Figure): Profile {
  const known = profiles.get(figure);
  if (known) return known;
  if (++kept > MOST_KEPT) [profiles, kept] = [new WeakMap(), 1];
  const profile = buildProfile(figure);
  profiles.set(figure, profile);
  return profile;
}
