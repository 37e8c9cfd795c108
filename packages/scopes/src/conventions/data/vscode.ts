// Source: https://github.com/microsoft/vscode-docs/blob/0235159a3c/api/get-started/extension-anatomy.md
import type { Convention } from '../definition';

export const vscode: Convention = {
  title: 'VS Code',
  packages: ['vscode', '@types/vscode'],
  rules: [{ exports: ['activate', 'deactivate'], aliasable: true }],
};
