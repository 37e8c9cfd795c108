export { words } from '@alphaname/core/internal';

/** Many routers take an export of such a name for the handler of that method. */
export const HTTP_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'QUERY'];
