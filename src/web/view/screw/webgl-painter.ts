import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DataTexture,
  LinearFilter,
  Mesh,
  MeshMatcapMaterial,
  OrthographicCamera,
  Scene,
  SRGBColorSpace,
  WebGLRenderer,
} from 'three';
import type { Solid } from '../../worker/solid.js';
import { BODIES, brightness, COLOURS, type Painter } from './painter.js';

const BALL_SIZE = 128;
/** three takes the view's direction from the camera's place, so it stands far off to look straight on. */
const STAND_OFF = 100;

/** A picture of a lit ball, in which three looks up the shade of each normal. */
function litBall(): DataTexture {
  const pixels = new Uint8Array(4 * BALL_SIZE ** 2).fill(255);
  const along = (step: number): number => (2 * step + 1) / BALL_SIZE - 1;
  for (let pixel = 0; pixel < BALL_SIZE ** 2; pixel++) {
    const [x, y] = [along(pixel % BALL_SIZE), along(Math.floor(pixel / BALL_SIZE))];
    pixels.fill(255 * brightness(x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y))), 4 * pixel, 4 * pixel + 3);
  }
  const settings = { colorSpace: SRGBColorSpace, magFilter: LinearFilter, minFilter: LinearFilter, needsUpdate: true };
  return Object.assign(new DataTexture(pixels, BALL_SIZE, BALL_SIZE), settings);
}

/** Undefined where there is no WebGL. */
export function webglPainter(canvas: HTMLCanvasElement): Painter | undefined {
  const context = canvas.getContext('webgl2', { antialias: devicePixelRatio > 1, alpha: true });
  if (!context) return undefined;
  const renderer = new WebGLRenderer({ canvas, context, alpha: true });
  const matcap = litBall();
  const bodies = BODIES.map((name) => {
    const material = new MeshMatcapMaterial({ matcap, color: new Color(`rgb(${COLOURS[name]})`) });
    return { name, mesh: Object.assign(new Mesh(new BufferGeometry(), material), { frustumCulled: false }) };
  });
  const scene = Object.assign(new Scene(), { matrixAutoUpdate: false }).add(...bodies.map(({ mesh }) => mesh));
  let loaded: Solid | undefined;

  return (solid, { matrix, width, height, depth }) => {
    for (const { name, mesh } of solid === loaded ? [] : bodies) {
      mesh.geometry.dispose();
      mesh.geometry = new BufferGeometry()
        .setAttribute('position', new BufferAttribute(solid[name].positions, 3))
        .setAttribute('normal', new BufferAttribute(solid[name].normals, 3));
    }
    loaded = solid;
    scene.matrix.copy(matrix);
    scene.updateMatrixWorld(true);
    const [near, far] = [(STAND_OFF - 1) * depth, (STAND_OFF + 1) * depth];
    const camera = new OrthographicCamera(-width / 2, width / 2, height / 2, -height / 2, near, far);
    camera.position.z = STAND_OFF * depth;
    if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
    renderer.render(scene, camera);
  };
}
