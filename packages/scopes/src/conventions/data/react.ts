// Source: https://github.com/facebook/react/blob/00415efc64/packages/eslint-plugin-react-hooks/src/RulesOfHooks.js
import type { Convention } from '../definition';
import { words } from './shared';

const HOOK = /^use[A-Z0-9]/;
const REF = /^ref$|.Ref$/;
const COMPONENT = /^[A-Z][A-Z0-9]*[a-z]/;
const KNOWN_CALLS =
  words(`use memo forwardRef useState useReducer useRef useMemo useCallback useEffect useLayoutEffect
  useInsertionEffect useEffectEvent useImperativeHandle useTransition useActionState`);
const KNOWN = "React's compiler and lint rules know it by this name";

/** With the automatic runtime, the compiler adds imports of its own to each file with JSX. */
export const JSX_RUNTIME = {
  modules: ['jsx-runtime', 'jsx-dev-runtime'],
  names: ['jsx', 'jsxs', 'jsxDEV', 'Fragment', 'JSX'],
  /** For an element with a `key` after a spread, it imports this from the source itself. */
  sourceNames: ['createElement'],
};

export const react: Convention = {
  title: 'React',
  packages: words('react react-dom react-native preact next'),
  identifiers: words('useState useEffect useContext useMemo useRef'),
  rules: [
    // React's compiler, its lint rules and fast refresh all go by these spellings.
    { names: [HOOK], pattern: HOOK, because: "React knows a hook by the 'use' that starts its name" },
    {
      names: [/^[A-Z]/],
      only: 'functions',
      pattern: /^[A-Z]/,
      because: 'React knows a component by its capital',
    },
    {
      names: KNOWN_CALLS,
      usedAs: ['*()'],
      because: KNOWN,
    },
    { names: ['React'], usedAs: KNOWN_CALLS.map((name) => `React.${name}`), because: KNOWN },
    {
      names: [REF],
      only: 'parameters',
      usedAs: ['*.current'],
      pattern: REF,
      because: "React's compiler knows a ref by the end of its name",
    },
    // A hook that only calls the project's own hooks shows no sign of React.
    { needs: 'nothing', names: [HOOK], only: 'functions', styleOnly: true },
    { needs: 'nothing', names: [HOOK], usedAs: ['*()'], styleOnly: true },
    // Nor does such a component, if it has no JSX.
    {
      needs: 'nothing',
      names: [/^[A-Z]/],
      only: 'functions',
      alongside: [HOOK],
      pattern: /^[A-Z]/,
      styleOnly: true,
    },
    // What `memo`, `lazy` or `createContext` gives.
    { names: [COMPONENT], pattern: /^[A-Z]/, styleOnly: true },
    {
      members:
        words(`render props state context refs defaultProps propTypes displayName contextType contextTypes childContextTypes
   getChildContext getDerivedStateFrom* getSnapshotBeforeUpdate shouldComponentUpdate componentDid* componentWill*
   UNSAFE_componentWill*`),
    },
  ],
};
