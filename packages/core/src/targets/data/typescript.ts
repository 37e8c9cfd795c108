import { type NameDefinition, type TargetDefinition, words } from '../definition';

const type: NameDefinition = {
  // The primitive types, and the operators that a type's name would be read as.
  keywords: words(`
    any bigint boolean never number object string symbol undefined unknown infer intrinsic keyof readonly
    unique`),
  builtins: words(`
    ArrayLike AsyncIterable AsyncIterator Awaited Capitalize ConstructorParameters Exclude Extract Generator
    InstanceType Iterable IterableIterator Lowercase NoInfer NonNullable Omit OmitThisParameter Parameters
    Partial Pick PromiseLike PropertyKey Readonly ReadonlyArray ReadonlyMap ReadonlySet Record Required
    ReturnType ThisParameterType ThisType Uncapitalize Uppercase`),
};

export const definition: TargetDefinition = {
  name: 'typescript',
  version: '5.0 to 6.0',
  extends: 'javascript',
  unicodeVersion: 14,
  kinds: { class: type, type, constructor: type },
};
