// Source: https://github.com/nestjs/docs.nestjs.com/blob/2f9d9394aa/content/openapi/cli-plugin.md
// Source: https://github.com/nestjs/docs.nestjs.com/blob/2f9d9394aa/content/fundamentals/lifecycle-events.md
import type { Convention } from '../definition';
import { words } from './shared';

export const nest: Convention = {
  title: 'Nest',
  packages: ['@nestjs/*'],
  rules: [
    {
      classes: { decorators: words('Controller ApiProperty ApiPropertyOptional ApiResponseProperty') },
      because: "Nest's OpenAPI document names operations and schemas after the class",
    },
    // The Swagger plugin of Nest's compiler adds the decorators to these files.
    {
      files: ['*.{dto,entity}'],
      needs: 'package',
      names: [/^[A-Z]/],
      only: 'classes',
      because: "Nest's OpenAPI document names a schema after the class",
    },
    {
      members: words(
        `onModuleInit onModuleDestroy onApplicationBootstrap onApplicationShutdown beforeApplicationShutdown`,
      ),
    },
  ],
};
