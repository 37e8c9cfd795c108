import { renameProject } from 'alphaname';
import { folderWith } from './support';

test('members keep their names over a chain of releases, and newcomers yield', () => {
  let previous;
  const release = (members: string, variants: string): string[] => {
    // A member that nothing reads stays.
    const reads = [
      members.replace(/(\w+) = \d;/g, 'new A().$1;'),
      variants.replace(/(\w+),?/g, 'E.$1;'),
    ].join('');
    const cwd = folderWith({ 'a.ts': `class A { ${members} } enum E { ${variants} } ${reads} export {};` });
    previous = renameProject('.', { cwd, target: 'python', members: 'rename', previous });
    expect(previous.diagnostics).toEqual([]);
    return previous.files[0].code.match(/(?<=\{ ).*?(?= \})/g);
  };
  expect(release('def = 1;', 'None')).toEqual(['def_ = 1;', 'None_']);
  expect(release('def_ = 2; def = 1;', 'None_, None')).toEqual(['def__ = 2; def_ = 1;', 'None__, None_']);
  const second = previous;
  expect(release('def__ = 2; def_ = 1;', 'None__, None_')).toEqual(['def__ = 2; def_ = 1;', 'None__, None_']);
  previous = second;
  expect(release('def_ = 2;', 'None_')).toEqual(['def__ = 2;', 'None__']);
});
