import type { Diagnostic, Location } from '@alphaname/core';
import type { Rename } from '@alphaname/scopes/internal';

export interface SarifRun {
  readonly version: string;
  readonly renames: readonly Rename[];
  readonly diagnostics: readonly Diagnostic[];
  readonly succeeded: boolean;
}

/** A SARIF 2.1.0 log. Code scanning refuses a result with no place, so what has none is a notification. */
export function toSarif({ version, renames, diagnostics, succeeded }: SarifRun): object {
  const findings = [...renames.map(asDiagnostic), ...diagnostics.filter(({ location }) => location)];
  const rules = [...new Set(findings.map(({ code }) => code))];
  const notifications = diagnostics
    .filter(({ location }) => !location)
    .map(({ code, severity, message }) => ({
      descriptor: { id: code },
      level: severity,
      message: asMessage(message),
    }));
  const results = findings.map(({ code, severity, message, location, related }) => ({
    ruleId: code,
    ruleIndex: rules.indexOf(code),
    level: severity,
    message: asMessage(message),
    locations: [place(location!)],
    relatedLocations: related.map((other, id) => ({
      id,
      ...place(other.location),
      message: asMessage(other.message),
    })),
  }));
  const driver = {
    name: 'alphaname',
    version,
    rules: rules.map((id) => ({ id, shortDescription: { text: describe(id) } })),
  };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver },
        columnKind: 'utf16CodeUnits',
        invocations: [{ executionSuccessful: succeeded, toolExecutionNotifications: notifications }],
        results,
      },
    ],
  };
}

/** In SARIF `{0}` is a placeholder, so a brace that stands for itself is doubled (section 3.11.5). */
function asMessage(text: string): object {
  return { text: text.replace(/[{}]/g, '$&$&') };
}

function asDiagnostic({ from, to, reason, message, location, related }: Rename): Diagnostic {
  return {
    code: `rename/${reason}`,
    severity: 'warning',
    message: `Rename '${from}' to '${to}': ${message}.`,
    location,
    related,
  };
}

function describe(rule: string): string {
  const [, reason] = rule.split('/');
  return reason ? `A binding needs another name (${reason})` : `A name that renaming cannot settle (${rule})`;
}

function place({ file = '', line, column }: Location): object {
  const uri = file.split('/').map(encodeURIComponent).join('/');
  return {
    physicalLocation: { artifactLocation: { uri }, region: { startLine: line, startColumn: column } },
  };
}
