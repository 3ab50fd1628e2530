import { gzipSync } from 'node:zlib';

const BLOCK = 512;

function member(name: string, data: Buffer, type = '0'): Buffer {
  const header = Buffer.alloc(BLOCK);
  const octal = (value: number, digits: number) => value.toString(8).padStart(digits, '0');
  header.write(name, 0, 100);
  header.write(octal(0o644, 7), 100);
  header.write(octal(data.length, 11), 124);
  // The checksum counts its own field as spaces.
  header.write(' '.repeat(8) + type, 148);
  header.write('ustar  ', 257);
  header.write(
    `${octal(
      header.reduce((sum, byte) => sum + byte),
      6,
    )}\0`,
    148,
  );
  return Buffer.concat([header, data, Buffer.alloc(-data.length & (BLOCK - 1))]);
}

/** A .tar.gz in GNU's format. It holds no times, so the same files give the same bytes. */
export function archiveOf(files: readonly [name: string, data: Buffer][]): Buffer {
  const members = files.flatMap(([name, data]) => [
    ...(Buffer.byteLength(name) > 100 ? [member('././@LongLink', Buffer.from(`${name}\0`), 'L')] : []),
    member(name, data),
  ]);
  return gzipSync(Buffer.concat([...members, Buffer.alloc(2 * BLOCK)]));
}
