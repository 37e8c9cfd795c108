// Preloaded, it leaves the peak memory of the process, with its threads, in peak.txt.
const { writeFileSync } = require('node:fs');
const { peakMegabytes } = require('./peak.cjs');

process.on('exit', () => writeFileSync('peak.txt', String(peakMegabytes())));
