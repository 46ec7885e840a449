// npm run font writes the font that our PDFs use: every letter of DejaVu Sans, without the tables that are slow to read.
import { readFileSync, writeFileSync } from 'node:fs';
import subsetFont from 'subset-font';

const whole = readFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
const cutDown = await subsetFont(whole, '', {
  keepAllGlyphs: true,
  noHinting: true,
  // Without kerning and ligatures a line is as wide as its letters together, which the page layouts rely on.
  dropTables: ['GSUB', 'GPOS', 'GDEF', 'kern', 'MATH'],
});
writeFileSync('src/render/dejavu-sans.ttf', cutDown);
