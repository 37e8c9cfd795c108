import { words } from '@alphaname/core/internal';
import type { Convention } from '../definition';

const HOOK = /^use[A-Z0-9]/;
const COMPONENT = /^[A-Z][A-Z0-9]*[a-z]/;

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
      names: [COMPONENT],
      only: 'functions',
      pattern: /^[A-Z]/,
      because: 'React knows a component by its capital',
    },
    // A hook that only calls the project's own hooks shows no sign of React.
    { needs: 'nothing', names: [HOOK], styleOnly: true },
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
