export { words } from '@alphaname/core/internal';

/** An ORM's schema may stand in another file than its class, which then shows no sign but its path. */
export const ENTITY_FILES = ['{entity,entities,model,models,domain}/**', '*.{entity,model}'];

/** Many routers take an export of such a name for the handler of that method. */
export const HTTP_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'QUERY'];
