import { InputError } from '../../src/errors.js';

/** The InputError that `work` ends in. Anything else fails the test. */
export async function refusalOf(work: () => unknown): Promise<InputError> {
  try {
    await work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('The input was accepted.');
}
