// Measures alphaname beside its peers. Times mean something only as ratios within one run.
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { benchCommand } from './command.mjs';
import { benchMembers } from './members.mjs';
import { benchNaming } from './naming.mjs';
import { benchPeers } from './peers.mjs';
import { benchRename } from './rename.mjs';
import { benchScaling } from './scaling.mjs';
import { benchLargeTree, benchTree } from './tree.mjs';

const SECTIONS = {
  peers: benchPeers,
  tree: benchTree,
  'large-tree': benchLargeTree,
  command: benchCommand,
  scaling: benchScaling,
  members: benchMembers,
  naming: benchNaming,
  rename: benchRename,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '9' },
    input: { type: 'string', multiple: true },
    tool: { type: 'string', multiple: true },
  },
});
const rounds = Number(values.rounds);
if (!(rounds >= 1) || positionals.some((name) => !Object.hasOwn(SECTIONS, name))) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(SECTIONS).join('] [')}] [--rounds N] [--input TEXT] [--tool TEXT]`,
  );
  process.exit(2);
}

console.log(
  `Node.js ${process.versions.node}, ${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  SECTIONS[name]({ rounds, inputs: values.input, tools: values.tool });
}
