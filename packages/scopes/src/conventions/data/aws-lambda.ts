// Source: https://github.com/aws/aws-lambda-nodejs-runtime-interface-client/blob/da5777a896/README.md
import type { Convention } from '../definition';
import { words } from './shared';

export const awsLambda: Convention = {
  title: 'AWS Lambda',
  packages: words('aws-lambda @types/aws-lambda aws-cdk-lib @middy/core'),
  rules: [{ exports: ['handler', 'lambdaHandler'], aliasable: true }],
};
