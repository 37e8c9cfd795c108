// Through the bundled package, so that every entry point shares one copy of it.
module.exports = require('@alphaname/core');
