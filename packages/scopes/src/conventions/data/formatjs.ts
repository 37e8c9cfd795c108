// Source: https://github.com/formatjs/formatjs/blob/c7205b57b8/packages/babel-plugin-formatjs/index.ts
// Source: https://github.com/formatjs/formatjs/blob/c7205b57b8/packages/babel-plugin-formatjs/visitors/call-expression.ts
import type { Convention } from '../definition';
import { words } from './shared';

export const formatjs: Convention = {
  title: 'FormatJS',
  packages: words('react-intl vue-intl @formatjs/*'),
  rules: [
    // Also where the project's own hook or a prop hands it on.
    {
      names: words('formatMessage $formatMessage $t defineMessage defineMessages FormattedMessage'),
      because: "FormatJS's compiler finds messages by this name",
    },
  ],
};
