import { fileURLToPath } from 'node:url';
import { interleave, node, printTable } from './measure.mjs';
import { SHAPES } from './shapes.mjs';

const RUN_SHAPE = fileURLToPath(new URL('run-shape.mjs', import.meta.url));

export function benchScaling({ rounds }) {
  const rows = Object.entries(SHAPES).map(([name, { size, prepare }]) => {
    const { small, large } = interleave({ small: prepare(size / 10), large: prepare(size) }, rounds);
    const [smallPeak, largePeak] = [size / 10, size].map((count) =>
      Number(node([RUN_SHAPE, name, String(count)])),
    );
    return [
      name,
      String(size),
      large.toFixed(0),
      (large / small).toFixed(1),
      (largePeak / smallPeak).toFixed(1),
    ];
  });
  printTable('Ten times the input', ['shape', 'size', 'ms', 'x time', 'x peak memory'], rows);
}
