export * from '@alphaname/scopes';
