// Apart from source-map.ts, whose libraries are loaded only by a run that makes a map.
import type { Diagnostic, Location } from '@alphaname/core';

export function staleMapReport(location: Location): Diagnostic {
  const message =
    'The earlier source map was made for another text, so the new map leads back only to this file.';
  return { code: 'bad-source-map', severity: 'warning', message, location, related: [] };
}

/** A map's sources are URLs, in which a path's `#`, `?`, `%` and spaces would be misread. */
export function sourceUrl(path: string): string {
  return /^[a-z][\w+.-]+:\/\//i.test(path)
    ? path
    : path.replace(/[#?%\s]|(?<=^[^/\\]{2,}):/g, encodeURIComponent);
}
