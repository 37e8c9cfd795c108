const { existsSync, readFileSync } = require('node:fs');

/** This process's peak resident memory in MB. On Linux, `maxRSS` starts from that of the parent. */
exports.peakMegabytes = () => {
  const status = '/proc/self/status';
  const own = existsSync(status) && /^VmHWM:\s*(\d+)/m.exec(readFileSync(status, 'utf8'))?.[1];
  return Math.round(Number(own || process.resourceUsage().maxRSS) / 1024);
};
