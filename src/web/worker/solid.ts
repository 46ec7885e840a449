import { loft, type Mesh } from '../../geometry/mesh.js';
import { TURN } from '../../geometry/point.js';
import { cylindrical, type Point3 } from '../../geometry/point3.js';
import { spaced } from '../../geometry/sampling.js';
import { type Bare, isTapered, type Screw } from '../../job/model.js';
import { screwPlans } from '../../parts/model.js';
import { prepare } from '../../pipeline/prepare.js';
import { screwSolid } from '../../solid/screw.js';
import { alone } from '../draft/draft.js';
import type { Subject } from '../draft/selection.js';
import { type FaceTest, type Skin, skinOf } from './skin.js';

export interface Solid {
  /** The shaft, or the drum. */
  readonly carrier: Skin;
  readonly flights: Skin;
  /** The selected section. */
  readonly marked: Skin;
  readonly coils: number;
}

/** Over all the starts. */
const MOST_TURNS = 36;
const MOST_TURNS_OF_SECTIONS = 100;
/** In outside diameters: a longer stretch would be too small to show its lean. */
const LENGTH_SHOWN = 2.6;
const SLEEVE_SIDES = 48;
/** Of its radius: how far a sleeve stands clear of what it marks. */
const SLEEVE_PLAY = 0.015;

/** A plain screw is the same all along, so a few coils show it. One with sections is shown whole, within reason. */
function coilsShown({ sections }: Screw): number {
  const [first] = sections;
  const coils = sections.reduce((sum, section) => sum + section.coils, 0);
  const isPlain = first.place === undefined && !isTapered(first);
  const enough = isPlain ? Math.max(2, Math.round((LENGTH_SHOWN * first.od) / first.pitch)) : Infinity;
  const most = Math.min(enough, Math.ceil((first.place ? MOST_TURNS_OF_SECTIONS : MOST_TURNS) / first.starts));
  return coils < most + 1 ? coils : most;
}

/** Faces are painted only from the front. So with the inside of a drum alone, its near half is gone from every side. */
const facesAxis: FaceTest = ({ x, y, z }, at) =>
  x * at.x + y * at.y < -0.1 * Math.hypot(x, y, z) * Math.hypot(at.x, at.y);

function sleeve({ mount, rootShape }: Screw, { start, length, od, odEnd, root, rootEnd }: Bare): Skin {
  const [sides, reach] = rootShape === 'square' ? [4, Math.SQRT2] : [SLEEVE_SIDES, 1];
  const ring = (diameter: number, z: number): Point3[] =>
    spaced(TURN / 8, TURN + TURN / 8, sides)
      .slice(1)
      .map((azimuth) => cylindrical((reach * diameter) / 2, azimuth, start.distance + z));
  const tube = (first: number, last: number, scale: number): Mesh =>
    loft([ring(scale * first, 0), ring(scale * last, length)]);
  if (mount === 'shaft') return skinOf([tube(root, rootEnd, 1 + SLEEVE_PLAY)]);
  const { positions, indices } = tube(od, odEnd, 1 - SLEEVE_PLAY);
  return skinOf([{ positions, indices: indices.toReversed() }], facesAxis);
}

export function solid({ draft, entry, section }: Subject): Solid | undefined {
  if (entry.list !== 'screws') return undefined;
  const { job, plan } = prepare(alone(draft, entry));
  const [planned] = screwPlans(job, plan);
  if (!planned) return undefined;
  const screw = planned.entry;
  const coils = coilsShown(screw);
  const { carrier, bySection } = screwSolid(planned, { coils });
  const chosen = section === undefined ? undefined : screw.stretches[section];
  const marked = chosen?.kind === 'section' ? screw.sections.indexOf(chosen) : -1;
  return {
    carrier: skinOf(carrier, screw.mount === 'drum' ? facesAxis : undefined),
    flights: skinOf(bySection.filter((_, index) => index !== marked).flat()),
    marked: chosen?.kind === 'bare' ? sleeve(screw, chosen) : skinOf(bySection[marked] ?? []),
    coils,
  };
}
