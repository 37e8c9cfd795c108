const { inBatches, wordsFrom } = require('../compilers');
const { inClass, kinds, members, scoping } = require('./java-family');

/** Prints the public classes of java.lang, which every file imports. */
const JAVA_LANG = `import java.nio.file.*;
class Lang {
  public static void main(String[] args) throws Exception {
    for (Path file : Files.newDirectoryStream(Path.of(java.net.URI.create("jrt:/java.base/java/lang")), "*.class")) {
      String name = file.getFileName().toString().replace(".class", "");
      int modifiers = Class.forName("java.lang." + name, false, null).getModifiers();
      if (!name.contains("$") && java.lang.reflect.Modifier.isPublic(modifiers)) System.out.println(name);
    }
  }
}`;

module.exports = {
  versionCommand: ['javac', '-version'],
  debianPackage: 'default-jdk-headless',
  extension: 'java',
  // A method may hold 64 KB of code.
  namesPerFile: 500,
  header: (unit) => `package ${unit};\n`,
  compile: inBatches('javac', ['-encoding', 'UTF-8', '-Xmaxerrs', '100000', '-d', 'out']),
  predefined: (folder) => ({ class: wordsFrom(folder, ['java', 'Lang.java'], { 'Lang.java': JAVA_LANG }) }),
  kinds: {
    ...kinds,
    constant: members(
      (n) => `static final int ${n} = 1;`,
      (n) => `zq += ${n};`,
    ),
    // A file has only one package, so a class of static members stands in for it. A part of a package's name
    // may be any identifier, as a field's name may.
    module: members(
      (n) => `static Zq ${n};`,
      (n) => `${n}.zqUse(zq);`,
    ),
  },
  scoping: {
    ...scoping,
    noShadowingInLambdas: (outer, inner) =>
      inClass(
        `int f() { int ${outer} = 1; java.util.function.IntUnaryOperator g = ${inner} -> ${inner}; return ${outer}; }`,
      ),
  },
};
