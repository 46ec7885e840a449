import { expect, test, vi } from 'vitest';
import { rectangle } from '../../src/geometry/contour.js';
import { cut } from '../../src/index.js';
import { nest } from '../../src/nester/nest.js';
import { writtenShape } from '../../src/parts/written.js';

vi.mock('../../src/nester/nest.js', { spy: true });
vi.mock('../../src/parts/written.js', { spy: true });

const JOB = { innerRadius: 20, outerRadius: 50, sweep: 360, quantity: 2, sheet: '300x120', format: 'dxf' };

const nestAt = (...places: number[]) =>
  vi
    .mocked(nest)
    .mockResolvedValueOnce([
      { stock: 0, width: 300, height: 120, placements: places.map((x) => ({ item: 0, x, y: 60, angle: 0 })) },
    ]);

test('a nest that fails its check gives no files', async () => {
  nestAt(60, 162);
  expect((await cut(JOB)).files).toHaveLength(2);
  nestAt(60, 161);
  await expect(cut(JOB)).rejects.toThrow(/nothing was written.*1\.00000 mm apart/);
});

test('the check is of the lines that are written', async () => {
  nestAt(60, 162);
  vi.mocked(writtenShape).mockReturnValueOnce({ outline: rectangle(-52, -52, 104, 104), holes: [] });
  await expect(cut({ ...JOB, flatten: 1 })).rejects.toThrow(/nothing was written/);
  expect(writtenShape).toHaveBeenLastCalledWith(expect.anything(), 1);
});
