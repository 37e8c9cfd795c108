const WORDS = /(@|\(|\bv-on:|\bon:)?([$_\p{ID_Start}][$\p{ID_Continue}]*(?:-[$\p{ID_Continue}]+)*)/gu;

/**
 * The members that a page or a component's template may mean, each with its first offset. `label-text` may be
 * `labelText`, `@badge-closed` may be `onBadgeClosed`, and `data-row-id` is `dataset.rowId`.
 */
export function namesInTemplate(text: string): Map<string, number> {
  const names = new Map<string, number>();
  for (const { 1: event = '', 2: word, index } of text.matchAll(WORDS)) {
    const parts = word!.split('-');
    const forms = [...parts, camelCase(parts)];
    if (event) forms.push(camelCase(['on', ...parts]));
    if (parts[0] === 'data' || parts[0] === 'v') forms.push(camelCase(parts.slice(1)));
    for (const form of forms) if (!names.has(form)) names.set(form, index + event.length);
  }
  return names;
}

function camelCase(parts: readonly string[]): string {
  return parts.map((part, at) => (at === 0 ? part : part.charAt(0).toUpperCase() + part.slice(1))).join('');
}
