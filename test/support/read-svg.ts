import { DOMParser, type Document, type Element, onWarningStopParsing } from '@xmldom/xmldom';
import { SVGPathData } from 'svg-pathdata';
import { arcCentre, CHORD_ERROR, closePath, type ReadPath, sampleArc } from './read-paths.js';

export interface ReadSvg {
  width: number;
  height: number;
  title: string;
  texts: string[];
  paths: (ReadPath & { dashed: boolean })[];
  document: Document;
}

/** Refuses a file that is not well-formed, whose user unit is not the mm, or that transforms a path. */
export function readSvg(bytes: Uint8Array, { chordError = CHORD_ERROR } = {}): ReadSvg {
  const source = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  const document = new DOMParser({ onError: onWarningStopParsing }).parseFromString(source, 'image/svg+xml');
  const all = (name: string) => [...document.getElementsByTagNameNS('http://www.w3.org/2000/svg', name)];
  const [root] = all('svg');
  const [width, height] = ['width', 'height'].map((side) =>
    Number(/^(.+)mm$/.exec(root.getAttribute(side) ?? '')?.[1]),
  );
  if (root.getAttribute('viewBox') !== `0 0 ${width} ${height}`) throw new Error('The SVG is not 1:1 in mm.');
  return {
    width,
    height,
    title: all('title')[0]?.textContent ?? '',
    texts: all('text').map((text) => text.textContent ?? ''),
    paths: all('path').flatMap((path) => subpaths(path, height, chordError)),
    document,
  };
}

function inherited(element: Element, name: string): string | null {
  const parent = element.parentNode;
  return element.getAttribute(name) ?? (parent?.nodeType === 1 ? inherited(parent as Element, name) : null);
}

function subpaths(element: Element, height: number, chordError: number): ReadSvg['paths'] {
  if (inherited(element, 'transform')) throw new Error('A path is transformed.');
  const layer = inherited(element, 'inkscape:label') ?? '';
  const dashed = inherited(element, 'stroke-dasharray') !== null;
  const paths: ReadSvg['paths'] = [];
  for (const command of new SVGPathData(element.getAttribute('d') ?? '').toAbs().commands) {
    if (command.type === SVGPathData.MOVE_TO) paths.push({ layer, dashed, closed: false, points: [] });
    const path = paths[paths.length - 1];
    if (command.type === SVGPathData.CLOSE_PATH) {
      closePath(path);
    } else if (command.type === SVGPathData.MOVE_TO || command.type === SVGPathData.LINE_TO) {
      path.points.push({ x: command.x, y: height - command.y });
    } else if (command.type === SVGPathData.ARC && command.rX === command.rY) {
      const [from, to] = [path.points[path.points.length - 1], { x: command.x, y: height - command.y }];
      const small = 2 * Math.asin(Math.min(1, Math.hypot(to.x - from.x, to.y - from.y) / (2 * command.rX)));
      if (small === 0) continue;
      // The sweep flag means clockwise as seen on the page.
      const sweep = (command.lArcFlag ? 2 * Math.PI - small : small) * (command.sweepFlag ? -1 : 1);
      path.points.push(...sampleArc(arcCentre(from, to, sweep), from, sweep, chordError).slice(0, -1), to);
    } else {
      throw new Error(`Unexpected path command: ${JSON.stringify(command)}`);
    }
  }
  return paths;
}
