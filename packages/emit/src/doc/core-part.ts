import { type Doc, isNode } from './model';
import { transform, walk } from './walk';

/** Marks the part that matters, such as a definition's right side. The mark does not show in the output. */
export function core(content: Doc): Doc {
  return { type: 'core', content };
}

/** The content of each outermost marked part, in order. */
export function extractCore(doc: Doc): Doc[] {
  const parts: Doc[] = [];
  walk(doc, {
    enter(part) {
      if (!isNode(part) || part.type !== 'core') return true;
      parts.push(part.content);
      return false;
    },
  });
  return parts;
}

/** The document without its marks. With a `replacement`, such as `''`, the marked parts go too. */
export function stripCore(doc: Doc, replacement?: Doc): Doc {
  return transform(doc, (node) => (node.type === 'core' ? (replacement ?? node.content) : node));
}
