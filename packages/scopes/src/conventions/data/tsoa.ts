// Source: https://github.com/lukeautry/tsoa/blob/f0f9aa792d/packages/cli/src/metadataGeneration/methodGenerator.ts
// Source: https://github.com/lukeautry/tsoa/blob/f0f9aa792d/packages/cli/src/metadataGeneration/parameterGenerator.ts
import type { Convention } from '../definition';
import { words } from './shared';

export const tsoa: Convention = {
  title: 'tsoa',
  packages: ['tsoa', '@tsoa/*'],
  rules: [
    { classes: { decorators: ['Route'] }, because: "tsoa's generated routes import the class by its name" },
    {
      needs: 'import',
      names: words(
        `Route Response SuccessResponse Tags Security NoSecurity Hidden Deprecated OperationId Example Extension Consumes
   Produces Get Post Put Patch Delete Head Options Body BodyProp Query Queries Path Header Request RequestProp Res
   Inject FormField UploadedFile UploadedFiles`,
      ),
      because: 'tsoa finds its decorators by their names',
    },
  ],
};
