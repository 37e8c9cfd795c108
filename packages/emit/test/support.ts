import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const isInstalled = (command: string): boolean =>
  spawnSync('sh', ['-c', `command -v ${command}`]).status === 0;

/** Runs a shell command in a new folder that holds one file, and gives what it prints. */
export function runOn(file: string, text: string, command: string): string {
  const cwd = mkdtempSync(join(tmpdir(), 'alphaname-emit-'));
  try {
    writeFileSync(join(cwd, file), text);
    const { status, stdout, stderr } = spawnSync('sh', ['-c', command], {
      cwd,
      encoding: 'utf8',
      timeout: 200_000,
    });
    if (status !== 0) throw new Error(`${command} failed:\n${stderr.slice(0, 2000)}${stdout.slice(-2000)}`);
    return stdout;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Text that would end a string or a comment, or be run, in one language or another. */
export const HOSTILE = [
  'coding: nonsense',
  'plain',
  '',
  '"double" \'single\' `back` """ "',
  'line\nfeed\rreturn\r\nboth\u2028separator\u0085next\v\f',
  'ends in a backslash \\',
  'ends in a backslash and a space \\ ',
  'trigraphs ??/ ???= ??/',
  '*/ /* (* *) (*) *) {| {id| {%ext| [[ ]] --[[ =begin',
  '\\u000a \\uZZZZ \\\\u0022 é\\u0041 \\n \\x',
  '?> <?php </script>',
  '$a ${a} {$a} #{a} #$a #@a %s {} \\(a)',
  '\x001\x012\x1af\x7f\u009f\ufeff\u202e\u00a0',
  'é ß λ 日本語 😀f',
];
