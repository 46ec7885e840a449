import type { Report } from '../report/model.js';
import { layoutRows, screwRows, screwTitle, sectorRows } from '../report/wording.js';
import { section, warningLines } from './terminal.js';

export function reportLines({ screws, sectors, layout, units, warnings }: Report): string[] {
  return [
    ...screws.flatMap((screw) => section(`${screw.name}: ${screwTitle(screw, units)}`, screwRows(screw, units))),
    ...sectors.flatMap((sector) => section(sector.name, sectorRows(sector, units))),
    ...(layout ? section('Stock', layoutRows(layout, units)) : []),
    ...warningLines(warnings),
  ];
}
