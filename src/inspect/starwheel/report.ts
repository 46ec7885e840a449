import { spaced } from '../../geometry/sampling.js';
import type { Units } from '../../job/model.js';
import { degrees, figure, lengthIn, percent } from '../../report/figures.js';
import type { FileReport } from '../../report/model.js';
import { VERSION } from '../../version.js';
import type { StarWheelSettings } from '../options.js';
import type { Analysis } from './analysis.js';
import { edgePoints, toothPoint } from './interference.js';
import { flankLength, profileAt, rollAt } from './profile.js';

// Lengths are in the report's `units`, angles in degrees and shares in per cent. A key that does not apply is left out.

export interface StarWheelReport {
  readonly flightcut: string;
  readonly kind: 'starwheel';
  readonly name: string;
  readonly units: Units;
  readonly wheel: {
    readonly radius: number;
    readonly rootRadius: number;
    readonly width: number;
    readonly toothAngle: number;
    /** u_max. */
    readonly flankLength: number;
    /** Only a whole number can be cut. */
    readonly teeth: number;
    /** Empty if the number is whole. */
    readonly nearest: readonly { readonly teeth: number; readonly radius: number; readonly rootRadius: number }[];
  };
  readonly worm: {
    readonly rootRadius: number;
    /** The largest that clears the wheel's root circle, or that at which the flanks meet. */
    readonly crestRadius: number;
    readonly crestWidth: number;
    readonly lead: number;
    readonly starts: number;
    readonly centreDistance: number;
    /** ξ and η of the right flank, for even steps along the whole flank of the tooth. The left flank has −η. */
    readonly profile: readonly { readonly radius: number; readonly axial: number }[];
  };
  /** For a tooth that points straight at the worm. */
  readonly interference: {
    /** Of the flank's length from the tip, as the paper counts it; and of its area. */
    readonly share: number;
    readonly areaShare: number;
    /** How far the zone reaches from the tip, and from the wheel's middle plane. */
    readonly length: number;
    readonly height: number;
    /** Square to the worm's flank, and along its axis. Both are at the tip, `deepestAt` from the middle plane. */
    readonly depth: number;
    readonly axialDepth: number;
    readonly deepestAt: number;
    /** ξ, η and ζ on the right flank. */
    readonly curve: readonly { readonly radial: number; readonly axial: number; readonly height: number }[];
  };
  readonly warnings: readonly string[];
  readonly files: readonly FileReport[];
}

export function starWheelReport(
  { crest, interference, teeth, warnings }: Analysis,
  settings: StarWheelSettings,
): StarWheelReport {
  const { name, units, points, wheelRadius, wormRootRadius, width } = settings;
  const length = (mm: number): number => lengthIn(units, mm);
  const flank = flankLength(settings);
  return {
    flightcut: VERSION,
    kind: 'starwheel',
    name,
    units,
    wheel: {
      radius: length(wheelRadius),
      rootRadius: length(settings.wheelRootRadius),
      width: length(width),
      toothAngle: degrees(settings.toothAngle),
      flankLength: length(flank),
      teeth: teeth.whole ?? figure(teeth.exact),
      nearest: teeth.nearest.map((wheel) => ({
        teeth: wheel.teeth,
        radius: length(wheel.wheelRadius),
        rootRadius: length(wheel.wheelRootRadius),
      })),
    },
    worm: {
      rootRadius: length(wormRootRadius),
      crestRadius: length(crest.radius),
      crestWidth: length(crest.width),
      lead: length(settings.lead),
      starts: settings.starts,
      centreDistance: length(wheelRadius + wormRootRadius),
      profile: spaced(0, flank, points - 1).map((along) => {
        const { x, y } = profileAt(settings, rollAt(settings, along));
        return { radius: length(y), axial: length(x) };
      }),
    },
    interference: {
      share: percent(interference.length / flank),
      areaShare: percent(interference.area / (flank * width)),
      length: length(interference.length),
      height: length(interference.height),
      depth: length(interference.depth),
      axialDepth: length(interference.axialDepth),
      deepestAt: length(interference.deepestAt),
      curve: edgePoints(interference, points - 1).map(({ along, height }) => {
        const { radial, axial } = toothPoint(settings, along);
        return { radial: length(radial), axial: length(axial), height: length(height) };
      }),
    },
    warnings,
    files: [],
  };
}
