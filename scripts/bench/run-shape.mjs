// Runs one shape at one size in a process of its own, and prints its peak resident memory in MB.
import { peakMegabytes } from './measure.mjs';
import { SHAPES } from './shapes.mjs';

const [name, count] = process.argv.slice(2);
SHAPES[name].prepare(Number(count))();
console.log(peakMegabytes());
