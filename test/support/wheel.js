import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { crc32 } from 'node:zlib';

const PYODIDE = fileURLToPath(new URL('../../node_modules/pyodide/', import.meta.url));

/** A zip archive of uncompressed files. */
export function zip(files) {
  const shorts = (...numbers) => Buffer.from(Uint16Array.from(numbers).buffer);
  const longs = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);
  let body = Buffer.alloc(0);
  let index = Buffer.alloc(0);
  for (const [name, text] of Object.entries(files)) {
    const header = [
      shorts(20, 0, 0, 0, 33),
      longs(crc32(text), text.length, text.length),
      shorts(name.length, 0),
    ];
    const entry = [longs(0x02014b50), shorts(20), ...header, shorts(0, 0, 0), longs(0, body.length)];
    index = Buffer.concat([index, ...entry, Buffer.from(name)]);
    body = Buffer.concat([body, longs(0x04034b50), ...header, Buffer.from(name + text)]);
  }
  const count = Object.keys(files).length;
  return Buffer.concat([
    body,
    index,
    longs(0x06054b50),
    shorts(0, 0, count, count),
    longs(index.length, body.length),
    shorts(0),
  ]);
}

/** Makes a copy of Pyodide that distributes these modules, each as `name: { code, depends, tag }`. One without code is only listed. */
export function distribution(folder, modules) {
  mkdirSync(folder, { recursive: true });
  for (const name of ['pyodide.mjs', 'pyodide.asm.mjs', 'pyodide.asm.wasm', 'python_stdlib.zip'])
    symlinkSync(join(PYODIDE, name), join(folder, name));
  const lock = { ...JSON.parse(readFileSync(join(PYODIDE, 'pyodide-lock.json'))), packages: {} };
  for (const [name, { code, depends = [], tag = 'py3-none-any' }] of Object.entries(modules)) {
    const file = `${name}-1.0-${tag}.whl`;
    const wheel = zip({
      [`${name}.py`]: code ?? '',
      [`${name}-1.0.dist-info/METADATA`]: `Metadata-Version: 2.1\nName: ${name}\nVersion: 1.0\n`,
    });
    if (code) writeFileSync(join(folder, file), wheel);
    const sha256 = createHash('sha256').update(wheel).digest('hex');
    lock.packages[name] = {
      name,
      version: '1.0',
      file_name: file,
      imports: [name],
      depends,
      sha256,
      install_dir: 'site',
      package_type: 'package',
    };
  }
  writeFileSync(join(folder, 'pyodide-lock.json'), JSON.stringify(lock));
  return folder;
}
