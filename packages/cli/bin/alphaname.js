#!/usr/bin/env node
// The bundle is minified, so its stack traces would say nothing.
const { main } = process.argv.includes('--debug')
  ? require('../dist/command/main.js')
  : require('../dist/command/launch.js').loadCommand();

main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
  // All is written by now, except to a Windows console. Leaving at once saves taking the heap apart.
  if (process.platform !== 'win32') process.exit();
});
