import type { Convention } from '../definition';
import { words } from './shared';

export const awsLambda: Convention = {
  title: 'AWS Lambda',
  packages: words('aws-lambda @types/aws-lambda aws-cdk-lib @middy/core'),
  rules: [{ exports: ['handler', 'lambdaHandler'], aliasable: true }],
};
