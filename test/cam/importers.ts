// Real importers, each given all its files at once.
import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { DxfReader } from '@node-projects/acad-ts';
import maker from 'makerjs';
import { skipWithout } from '../support/outside-tool.js';
import type { DxfPath } from '../support/read-dxf.js';
import { edgesOf } from '../support/written.js';

const PYTHON = '/usr/bin/python3';
const MM_PER_PIXEL = 25.4 / 96;

const script = (name: string) => fileURLToPath(new URL(name, import.meta.url));

async function run(program: string, words: string[], input = '') {
  const running = promisify(execFile)(program, words, { maxBuffer: 2 ** 28 });
  running.child.stdin.end(input || undefined);
  return (await running).stdout;
}

const hasModules = (names: string) =>
  run(PYTHON, ['-c', `import ${names}`]).then(
    () => true,
    () => false,
  );

/** For each DXF file: how many outlines, holes and open cuts bCNC finds, and the faults of its tool paths. */
export async function bcncVerdicts(context, files: Uint8Array[], radii: number[]) {
  const isPresent = existsSync('/usr/share/bcnc') && (await hasModules('ezdxf, shapely'));
  skipWithout(context, isPresent, 'Tool paths need bCNC (apt install bcnc python3-ezdxf python3-shapely).');
  const texts = files.map((bytes) => new TextDecoder().decode(bytes));
  return JSON.parse(await run(PYTHON, [script('bcnc.py')], JSON.stringify({ radii, files: texts })));
}

/** For each SVG or DXF file: the box round its lines in mm, from the lower left corner of the page. */
export async function inkscapeBoxes(context, files: { name: string; bytes: Uint8Array }[]) {
  const isPresent = existsSync('/usr/share/inkscape/extensions') && (await hasModules('lxml, cssselect, numpy'));
  skipWithout(context, isPresent, 'Sizes need Inkscape (apt install inkscape python3-{lxml,cssselect,numpy}).');
  const folder = mkdtempSync(join(tmpdir(), 'flightcut-inkscape-'));
  try {
    const paths = files.map(({ name, bytes }, index) => {
      const path = join(folder, `${index}${name.slice(-4)}`);
      writeFileSync(path, bytes);
      return path;
    });
    const isDxf = (path: string) => path.endsWith('.dxf');
    await run(PYTHON, [script('inkscape-import.py'), ...paths.filter(isDxf)]);
    // Mitred corners would stand out beyond the width of the line.
    for (const path of paths.filter(isDxf)) {
      const markup = readFileSync(`${path}.svg`, 'utf8');
      writeFileSync(`${path}.svg`, markup.replace('<svg ', '<svg stroke-linejoin="round" '));
    }
    const actions = paths.map((path) => `file-open:${path}${isDxf(path) ? '.svg' : ''};query-all;file-close`);
    const lines = (await run('inkscape', ['--actions', actions.join(';')])).match(/^svg\d+,.*/gm);
    return lines.map((line, index) => {
      const [x, y, width, height] = line
        .split(',')
        .slice(1)
        .map((pixels) => Number(pixels) * MM_PER_PIXEL);
      // Inkscape puts a DXF on an A4 page, and draws it one pixel wide.
      const svgHeight = /<svg[^>]* height="([\d.]+)mm"/.exec(new TextDecoder().decode(files[index].bytes))?.[1];
      const [page, stroke] = svgHeight ? [Number(svgHeight), 0.2] : [297, MM_PER_PIXEL];
      const [left, bottom] = [x + stroke / 2, page - y - height + stroke / 2];
      return { left, bottom, width: width - stroke, height: height - stroke };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The chains that Maker.js finds once the paths are broken into loose lines and arcs. */
export function makerChains(paths: DxfPath[]) {
  const loose = paths.flatMap(edgesOf).map(({ from, to, sweep, centre, radius }) => {
    if (sweep === 0) return new maker.paths.Line([from.x, from.y], [to.x, to.y]);
    const first = sweep > 0 ? from : to;
    const start = ((Math.atan2(first.y - centre.y, first.x - centre.x) * 180) / Math.PI + 360) % 360;
    return new maker.paths.Arc([centre.x, centre.y], radius, start, start + (Math.abs(sweep) * 180) / Math.PI);
  });
  let found = [];
  maker.model.findChains({ paths: { ...loose } }, (chains, single) => {
    found = [
      ...chains.map(({ endless, pathLength }) => ({ closed: Boolean(endless), length: pathLength })),
      ...single.map(({ pathContext }) => ({ closed: false, length: maker.measure.pathLength(pathContext) })),
    ];
  });
  return found;
}

/** What the port of ACadSharp has to say of a DXF file, and how many entities it reads. */
export function strictReading(bytes: Uint8Array) {
  const all: string[] = [];
  const document = DxfReader.readFromStream(bytes, (_, { message }) => all.push(message));
  // It also lists three codes of the standard that it does not use.
  const remarks = all.filter((remark) => !/Unhandled dxf code (30|40|70) /.test(remark));
  return { remarks, entities: [...document.modelSpace.entities].length };
}
