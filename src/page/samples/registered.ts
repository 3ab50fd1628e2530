// What a module that is not run would have registered.
import type { Json, Shape } from '../link/shape.js';
import { completed, valueOf } from './value.js';

const COMMAND = /^(?:win_)?(?:command|shell|raw|script)$/;
const BY_MODULE: Record<string, Record<string, Json>> = {
  stat: { stat: { exists: true, isdir: true, mode: '0755' } },
  uri: { status: 200 },
  find: { matched: 1, files: [{ path: '/srv/app/app.log', size: 512 }] },
  slurp: { content: 'SGVsbG8=', encoding: 'base64' },
};

function oneResult(shape: Shape, module: string, variant: number): Json {
  const stdout = shape.keys.get('stdout');
  const isGiven = stdout && (stdout.use || stdout.wanted !== undefined || stdout.indices.size > 0);
  const text = isGiven ? valueOf(stdout, 'text', { variant }) : 'alpha\nbeta';
  const output = {
    stdout: text,
    ...(shape.keys.has('stdout_lines') && { stdout_lines: String(text).split('\n') }),
  };
  const hasOutput = stdout || shape.keys.has('stdout_lines') || (shape.keys.size === 0 && !shape.use);
  const own = COMMAND.test(module) ? { changed: true, rc: 0, ...(hasOutput && output) } : BY_MODULE[module];
  const whole = Object.entries({ changed: false, failed: false, ...own });
  // A test such as `is changed` reads keys that the example does not name.
  const shown = shape.use || shape.keys.size === 0 ? whole : whole.filter(([key]) => shape.keys.has(key));
  return completed(Object.fromEntries(shown), shape, '', variant);
}

export function registeredValue(shape: Shape): Json {
  const { module, isLoop } = shape.registeredBy!;
  const item = isLoop && shape.keys.get('results')?.item;
  if (!item) return oneResult(shape, module, 0);
  return {
    changed: COMMAND.test(module),
    results: [0, 1].map((variant) => oneResult(item, module, variant)),
  };
}
