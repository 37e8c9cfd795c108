// Source: https://github.com/caolan/async/blob/77fd31096b/lib/autoInject.js
import type { Convention } from '../definition';

export const async: Convention = {
  title: 'async',
  packages: ['async', 'async-es'],
  rules: [
    {
      parameters: { registrars: ['autoInject'] },
      because: "'autoInject' passes the results of tasks by the names of parameters",
    },
  ],
};
