import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { TestContext } from 'vitest';
import { skipWithout } from './outside-tool.js';

const SCRIPT = fileURLToPath(new URL('audit-dxf.py', import.meta.url));
const HAS_EZDXF = "import importlib.util, sys; sys.exit(importlib.util.find_spec('ezdxf') is None)";
const ABSENT = 'The DXF audit needs Python with ezdxf (apt install python3-ezdxf, or pip install ezdxf).';

/** For each file, the errors that ezdxf finds and the fixes that it makes. */
export function auditDxf(context: Pick<TestContext, 'skip'>, files: Uint8Array[]): string[][] {
  const python = ['/usr/bin/python3', 'python3'].find((name) => spawnSync(name, ['-c', HAS_EZDXF]).status === 0);
  skipWithout(context, python !== undefined, ABSENT);
  const input = JSON.stringify(files.map((file) => new TextDecoder().decode(file)));
  return JSON.parse(execFileSync(python, [SCRIPT], { input, encoding: 'utf8' }));
}
