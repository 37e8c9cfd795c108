import { fileURLToPath } from 'node:url';
import { INPUTS } from './inputs.mjs';
import { interleave, node, printTable } from './measure.mjs';
import { BABEL, canRead, ESBUILD, TOOLS } from './tools.mjs';

const TIME_LIMIT_S = 45;
const PEAK_MEMORY = fileURLToPath(new URL('peak-memory.mjs', import.meta.url));

const select = (names, wanted) =>
  names.filter((name) => !wanted || wanted.some((text) => name.includes(text)));

export function benchPeers({ rounds, inputs, tools }) {
  for (const input of select(Object.keys(INPUTS), inputs)) {
    const files = INPUTS[input]();
    const names = select(Object.keys(TOOLS), tools).filter((tool) => canRead(tool, files));

    // The run that measures memory also finds the tools that are too slow to be given rounds.
    const memory = new Map(
      names.map((tool) => [tool, node([PEAK_MEMORY, input, tool], { timeout: TIME_LIMIT_S * 1000 })]),
    );
    const jobs = names
      .filter((tool) => memory.get(tool))
      .map((tool) => [tool, () => files.forEach((file) => TOOLS[tool](file))]);
    const times = interleave(Object.fromEntries(jobs), rounds);

    const ratio = (tool, base) => (times[base] ? (times[tool] / times[base]).toFixed(2) : '');
    const rows = names.map((tool) => {
      if (!times[tool]) return [tool, `over ${TIME_LIMIT_S} s`, '', '', ''];
      // esbuild works in a child process, which Node.js cannot measure.
      const peak = tool === ESBUILD ? '' : memory.get(tool).trim();
      return [
        tool,
        times[tool].toFixed(0),
        ratio(tool, ESBUILD),
        tool.startsWith('Babel') ? ratio(tool, BABEL) : '',
        peak,
      ];
    });
    printTable(
      `${input} (${files.length} file${files.length > 1 ? 's' : ''})`,
      ['tool', 'ms', 'x esbuild', 'x Babel', 'peak MB'],
      rows,
    );
  }
}
