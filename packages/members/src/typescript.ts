// Our own copy, and never the user's: that may be missing, or be version 7, which has no checker to call.
import ts = require('@typescript/typescript6');

export { ts };
