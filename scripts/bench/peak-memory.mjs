// Runs one tool on one input in a process of its own, and prints its peak resident memory in MB.
import { INPUTS } from './inputs.mjs';
import { peakMegabytes } from './measure.mjs';
import { TOOLS } from './tools.mjs';

const [input, tool] = process.argv.slice(2);
for (const file of INPUTS[input]()) TOOLS[tool](file);
console.log(peakMegabytes());
