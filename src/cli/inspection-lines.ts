import type { Section } from '../inspect/wording.js';
import { section, warningLines } from './terminal.js';

export const inspectionLines = (sections: readonly Section[], warnings: readonly string[]): string[] => [
  ...sections.flatMap(([title, rows]) => section(title, rows)),
  ...warningLines(warnings),
];
