import { words } from '@alphaname/core/internal';

/** Members that the engine or the host looks for on any object, whether or not a type says so. */
export const PROTOCOLS: ReadonlySet<string> = new Set(
  words(`
    constructor prototype __proto__ __esModule default exports length name message stack cause
    toString toLocaleString valueOf toJSON toISOString hasOwnProperty
    then catch finally next return throw done value
    get set has keys size configurable enumerable writable exec flags lastIndex
    handleEvent acceptNode lookupNamespaceURI
    connectedCallback disconnectedCallback adoptedCallback attributeChangedCallback connectedMoveCallback
    observedAttributes disabledFeatures formAssociated formAssociatedCallback formDisabledCallback
    formResetCallback formStateRestoreCallback
    children key ref asymmetricMatch`),
);
