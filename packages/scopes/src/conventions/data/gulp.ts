// Source: https://github.com/gulpjs/gulp/blob/61f22dc11b/docs/api/task.md
import type { Convention } from '../definition';

export const gulp: Convention = {
  title: 'gulp',
  rules: [
    {
      files: ['{g,G}ulpfile{,.*}', '{g,G}ulpfile.*/index', '{H,h}erebyfile'],
      exports: ['*'],
      because: 'a task is run by its exported name',
    },
    // `task(build)` takes the name from the function.
    {
      files: ['{g,G}ulpfile{,.*}', '{g,G}ulpfile.*/**'],
      names: ['*'],
      usedAs: ['task(*)', 'gulp.task(*)'],
      because: 'gulp names a task after its function',
    },
  ],
};
