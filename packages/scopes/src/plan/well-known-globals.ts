// A script's top-level names are global, and TypeScript merges them with those that its own libraries declare.
import { words } from '@alphaname/core/internal';
import { isStandardGlobal } from '../options/javascript-names';

/** The language's types and namespaces that are no values in Node.js 20. A test holds this list to TypeScript's. */
const LANGUAGE_TYPES = new Set(
  words(`
  ArrayBufferLike ArrayBufferTypes ArrayBufferView ArrayIterator ArrayLike AsyncDisposable AsyncDisposableStack
  AsyncGenerator AsyncGeneratorFunction AsyncIterable AsyncIterableIterator AsyncIterator AsyncIteratorObject Awaited
  BigIntToLocaleStringOptions BuiltinIteratorReturn CallableFunction Capitalize ClassAccessorDecoratorContext
  ClassAccessorDecoratorResult ClassAccessorDecoratorTarget ClassDecorator ClassDecoratorContext
  ClassFieldDecoratorContext ClassGetterDecoratorContext ClassMemberDecoratorContext ClassMethodDecoratorContext
  ClassSetterDecoratorContext ConcatArray ConstructorParameters DecoratorContext DecoratorMetadata
  DecoratorMetadataObject Disposable DisposableStack ErrorOptions Exclude Extract FlatArray Generator GeneratorFunction
  IArguments ImportAssertions ImportAttributes ImportCallOptions ImportMeta InstanceType Iterable IterableIterator
  IteratorObject IteratorResult IteratorReturnResult IteratorYieldResult Lowercase MapIterator MethodDecorator
  NewableFunction NoInfer NonNullable Omit OmitThisParameter ParameterDecorator Parameters Partial Pick
  PromiseConstructorLike PromiseFulfilledResult PromiseLike PromiseRejectedResult PromiseSettledResult
  PromiseWithResolvers PropertyDecorator PropertyDescriptor PropertyDescriptorMap PropertyKey ProxyHandler Readonly
  ReadonlyArray ReadonlyMap ReadonlySet ReadonlySetLike Record RegExpExecArray RegExpIndicesArray RegExpMatchArray
  RegExpStringIterator Required ReturnType SetIterator StringIterator SuppressedError TemplateStringsArray Temporal
  ThisParameterType ThisType TypedPropertyDescriptor Uncapitalize Uppercase WeakKey WeakKeyTypes`),
);

/** Of the hosts' thousands of types, those that scripts commonly add to. */
const HOST_TYPE =
  /^(?:Window|Document|Navigator|Console|NodeJS|(?:HTML\w*|SVG\w*)?Element|\w+(?:Event|TagName)Map)$/;

/** Whether every TypeScript program has a global value or type of this name. */
export function isLanguageGlobal(name: string): boolean {
  const subject = name.replace(/Constructor$/, '');
  return isStandardGlobal(subject) || LANGUAGE_TYPES.has(subject);
}

export function isWellKnownGlobal(name: string): boolean {
  return isLanguageGlobal(name) || HOST_TYPE.test(name);
}
