#!/usr/bin/env node
require('../dist/command/main')
  .main(process.argv.slice(2))
  .then((status) => (process.exitCode = status));
