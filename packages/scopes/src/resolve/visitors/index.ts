import type { Visitor } from '../walker';
import { classVisitors } from './classes';
import { expressionVisitors } from './expressions';
import { flowVisitors } from './flow';
import { functionVisitors } from './functions';
import { jsxVisitors } from './jsx';
import { moduleVisitors } from './modules';
import { namespaceVisitors } from './namespaces';
import { statementVisitors } from './statements';
import { templateVisitors } from './templates';
import { typeVisitors } from './types';

/**
 * By node type. A type that is not listed has its children visited, and each identifier among them is read
 * as a value. So a type is listed if it opens a scope, holds any other identifier, or is very common.
 */
export const visitors: ReadonlyMap<string, Visitor> = new Map(
  Object.entries({
    ...statementVisitors,
    ...expressionVisitors,
    ...functionVisitors,
    ...classVisitors,
    ...moduleVisitors,
    ...namespaceVisitors,
    ...typeVisitors,
    ...jsxVisitors,
    ...flowVisitors,
    ...templateVisitors,
  }),
);
