#!/usr/bin/env node
const { main } = require('../dist/command/launch.js').loadCommand();

main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
