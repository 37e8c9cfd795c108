export * from '@alphaname/core';
