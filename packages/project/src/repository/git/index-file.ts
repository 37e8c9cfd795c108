// Reads the paths in `.git/index`, versions 2 to 4, for a machine without git. The format is in gitformat-index(5).

const HEADER_LENGTH = 12;
/** Times, device, inode, mode, owner and size. */
const STAT_LENGTH = 40;
const HAS_MORE_FLAGS = 0x4000;

/** Of a damaged index, those that can be read. */
export function pathsInIndex(index: Buffer, hashLength: number): string[] {
  if (index.length < HEADER_LENGTH || index.toString('latin1', 0, 4) !== 'DIRC') return [];
  const isCompressed = index.readUInt32BE(4) === 4;
  const paths: string[] = [];
  let path: Buffer = Buffer.alloc(0);
  let entry = HEADER_LENGTH;
  for (let left = index.readUInt32BE(8); left > 0; left--) {
    const flags = entry + STAT_LENGTH + hashLength;
    if (flags + 2 > index.length) break;
    let start = flags + (index.readUInt16BE(flags) & HAS_MORE_FLAGS ? 4 : 2);
    let shared = 0;
    if (isCompressed) {
      // A path is the one before it, less some bytes at the end, and then its own bytes.
      let dropped = index[start]! & 0x7f;
      while (index[start++]! & 0x80) dropped = ((dropped + 1) << 7) | (index[start]! & 0x7f);
      shared = path.length - dropped;
    }
    const end = index.indexOf(0, start);
    if (end < 0) break;
    path = Buffer.concat([path.subarray(0, shared), index.subarray(start, end)]);
    paths.push(path.toString());
    // Uncompressed entries are padded to a multiple of eight bytes.
    entry = isCompressed ? end + 1 : entry + ((end - entry + 8) & ~7);
  }
  return paths;
}
