// The specifiers that a framework answers itself. Its generated tsconfig tells of them, but a fresh checkout has none.

export interface FrameworkSpecifiers {
  /** Each alias, with the folders of the package that it may stand for. */
  readonly aliases?: Readonly<Record<string, readonly string[]>>;
  /** Modules that it generates from the project's own exports. */
  readonly barrels?: RegExp;
  /** Modules that it generates, and that pass on no export of the project. */
  readonly virtual?: RegExp;
}

const NUXT_SOURCES = ['app', 'src', '.'];
const NUXT: FrameworkSpecifiers = {
  aliases: {
    '~': NUXT_SOURCES,
    '@': NUXT_SOURCES,
    '~~': ['.'],
    '@@': ['.'],
    '#shared': ['shared'],
    '#server': ['server'],
  },
  barrels: /^#imports$/,
  virtual: /^#(app|build|components|head|internal|vue-router)(\/|$)/,
};

/** By the package whose presence shows that the framework is used. */
export const FRAMEWORKS: Readonly<Record<string, FrameworkSpecifiers>> = {
  nuxt: NUXT,
  '@nuxt/kit': NUXT,
  nitropack: NUXT,
  wxt: NUXT,
  '@sveltejs/kit': { aliases: { $lib: ['src/lib'] }, virtual: /(^|\/)\$types(\.js)?$/ },
  '@react-router/dev': { virtual: /(^|\/)\+types(\/|$)/ },
  '@docusaurus/core': {
    aliases: { '@site': ['.'], '@theme': ['src/theme'] },
    virtual: /^@(docusaurus|generated|theme|theme-original|theme-init)\//,
  },
};

/** Nobody gives an alias of their own one of these names. */
export const ANY_PROJECT: FrameworkSpecifiers = {
  barrels: /^#imports$/,
  virtual:
    /^(\$app\/|\$env\/|\$service-worker$|~icons\/|~(react-|solid-)?pages$|\/@|(vscode|electron|pnpapi)$|k6(\/|$))/,
};
