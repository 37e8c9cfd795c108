import { meanOf, rangeOf } from './stats.mjs';

const dailyHighs = [18, 21, 24];
const { from, to } = rangeOf(dailyHighs);
console.log(`${from} to ${to}, mean ${meanOf(dailyHighs)}`);
