import { words } from '@alphaname/core/internal';
import type { Convention } from '../definition';

export const awsLambda: Convention = {
  title: 'AWS Lambda',
  packages: words('aws-lambda @types/aws-lambda aws-cdk-lib serverless sst @middy/core'),
  rules: [{ exports: ['handler', 'lambdaHandler'], aliasable: true }],
};
