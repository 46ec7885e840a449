import { plural, round } from '../../job/format.js';
import { type Chapter, fine } from '../wording.js';
import type { StarWheelReport } from './report.js';

export function starWheelSections({ wheel, worm, interference, units }: StarWheelReport): Chapter[] {
  const length = (value: number): string => fine(value, units);
  return [
    [
      'Wheel and worm',
      [
        ['Wheel', `radius ${length(wheel.radius)}, root ${length(wheel.rootRadius)}, ${length(wheel.width)} wide`],
        [
          'Teeth',
          `${round(wheel.teeth, 3)}, with flanks ${length(wheel.flankLength)} long at ${round(wheel.toothAngle, 2)}°`,
        ],
        ['Worm', `lead ${length(worm.lead)}, ${plural(worm.starts, 'start')}, root radius ${length(worm.rootRadius)}`],
        ['Crest', `radius ${length(worm.crestRadius)}, ${length(worm.crestWidth)} wide`],
        ['Centres', `${length(worm.centreDistance)} apart`],
      ],
    ],
    [
      'Interference, with a tooth pointing at the worm',
      [
        [
          'Share of flank',
          `${round(interference.share, 2)} % of its length, ${round(interference.areaShare, 2)} % of its area`,
        ],
        ['Reach', `${length(interference.length)} from the tip`],
        ['Height', `${length(interference.height)} from the middle plane`],
        ['Depth', `${length(interference.depth)}, or ${length(interference.axialDepth)} along the worm`],
        ['Deepest', `at the tip, ${length(interference.deepestAt)} from the middle plane`],
      ],
    ],
  ];
}
