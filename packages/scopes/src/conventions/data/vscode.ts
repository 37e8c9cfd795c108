import type { Convention } from '../definition';

export const vscode: Convention = {
  title: 'VS Code',
  packages: ['vscode', '@types/vscode'],
  rules: [{ exports: ['activate', 'deactivate'], aliasable: true }],
};
