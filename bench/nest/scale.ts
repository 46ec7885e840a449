import { execFileSync } from 'node:child_process';
import type { Stock } from '../../src/job/model.js';
import { nest } from '../../src/nester/nest.js';
import { verifyNest } from '../../src/nester/verify.js';
import { sector } from '../../test/nester/shapes.js';
import { cpuSeconds } from './nesters.js';

export interface Footprint {
  readonly seconds: number;
  readonly megabytes: number;
}

const SHEET: Stock[] = [{ width: 3000, height: 1500 }];

export const ORDERS = {
  'one shape': { kinds: 1, stock: SHEET },
  'five shapes': { kinds: 5, stock: SHEET },
  'one shape, no sheet': { kinds: 1, stock: [] },
};

export type OrderName = keyof typeof ORDERS;

/** Nests and verifies in this process, and says what the whole process has taken. */
export async function footprintHere(order: OrderName, parts: number): Promise<Footprint> {
  const { kinds, stock } = ORDERS[order];
  const items = Array.from({ length: kinds }, (_, kind) => ({
    shape: sector(60 + 25 * kind, 150 + 40 * kind, 320 - 45 * kind, 40),
    quantity: parts / kinds,
  }));
  const request = { items, stock, gap: 5, margin: 10, effort: 'normal', seed: 1 } as const;
  const [fault] = verifyNest(request, await nest(request));
  if (fault) throw new Error(fault);
  return { seconds: cpuSeconds(), megabytes: process.resourceUsage().maxRSS / 1024 };
}

/** In a process of its own, so that the peak memory is this order's. */
export function footprint(order: OrderName, parts: number): Footprint {
  const words = [process.argv[1] ?? '', '--footprint', order, '--parts', String(parts)];
  return JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' }));
}
