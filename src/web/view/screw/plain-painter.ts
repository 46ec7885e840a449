import { Vector3 } from 'three';
import type { Skin } from '../../worker/skin.js';
import type { Solid } from '../../worker/solid.js';
import { BODIES, brightness, COLOURS, type Colour, type Frame, type Painter } from './painter.js';

interface Corner {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly light: number;
}

interface Target {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and opacity, row by row. */
  readonly data: Uint8ClampedArray;
  /** The z of the nearest surface so far, at each pixel. */
  readonly nearest: Float32Array;
}

function fillTriangle(
  { width, height, data, nearest }: Target,
  a: Corner,
  b: Corner,
  c: Corner,
  [red, green, blue]: Colour,
): void {
  const area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  // With y down, a face that looks away runs the positive way round.
  if (!(area < 0)) return;
  const [left, right] = [Math.max(0, Math.min(a.x, b.x, c.x)), Math.min(width - 1, Math.max(a.x, b.x, c.x))];
  const [top, bottom] = [Math.max(0, Math.min(a.y, b.y, c.y)), Math.min(height - 1, Math.max(a.y, b.y, c.y))];
  for (let y = Math.ceil(top); y <= bottom; y++) {
    for (let x = Math.ceil(left); x <= right; x++) {
      const ofB = ((x - a.x) * (c.y - a.y) - (y - a.y) * (c.x - a.x)) / area;
      const ofC = ((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)) / area;
      const ofA = 1 - ofB - ofC;
      if (ofA < -1e-6 || ofB < -1e-6 || ofC < -1e-6) continue;
      const pixel = y * width + x;
      const z = ofA * a.z + ofB * b.z + ofC * c.z;
      if (z < (nearest[pixel] ?? 0)) continue;
      nearest[pixel] = z;
      const light = ofA * a.light + ofB * b.light + ofC * c.light;
      data[4 * pixel] = red * light;
      data[4 * pixel + 1] = green * light;
      data[4 * pixel + 2] = blue * light;
      data[4 * pixel + 3] = 255;
    }
  }
}

function fillSkin(
  target: Target,
  { positions, normals }: Skin,
  colour: Colour,
  { matrix, width, height }: Frame,
): void {
  const [point, normal] = [new Vector3(), new Vector3()];
  const corner = (at: number): Corner => {
    const { x, y, z } = point.fromArray(positions, at).applyMatrix4(matrix);
    normal.fromArray(normals, at).transformDirection(matrix);
    return { x: width / 2 + x, y: height / 2 - y, z, light: brightness(normal.x, normal.y, normal.z) };
  };
  for (let at = 0; at < positions.length; at += 9)
    fillTriangle(target, corner(at), corner(at + 3), corner(at + 6), colour);
}

export function pixelsOf(solid: Solid, frame: Frame): Uint8ClampedArray<ArrayBuffer> {
  const { width, height } = frame;
  const data = new Uint8ClampedArray(4 * width * height);
  const target = { width, height, data, nearest: new Float32Array(width * height).fill(-Infinity) };
  for (const name of BODIES) fillSkin(target, solid[name], COLOURS[name], frame);
  return data;
}

/** The same picture without WebGL, a pixel at a time. */
export function plainPainter(canvas: HTMLCanvasElement): Painter {
  return (solid, frame) => {
    const { width, height } = frame;
    const image = new ImageData(pixelsOf(solid, frame), width, height);
    Object.assign(canvas, { width, height }).getContext('2d')?.putImageData(image, 0, 0);
  };
}
