import type { Command } from './command.js';

export const INSPECT_COMMANDS: readonly Command[] = [];
