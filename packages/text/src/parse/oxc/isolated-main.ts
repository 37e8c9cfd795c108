// The process that isolated.ts starts. Only a worker thread's stack can be sized, so it starts one at once.
import { buffer } from 'node:stream/consumers';
import { deserialize, serialize } from 'node:v8';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { forEachChild, type Node } from '@alphaname/scopes/internal';
import { MAX_NESTING } from '../../limits';
import { bestAttempt } from '../attempts';
import { isParsed, OVERFLOW, type ParseRequest } from '../grammar';
import { findRedeclaration, parseWithOxc } from './in-process';
import type { Question, Replies } from './isolated';

/** Enough for the nesting limit in the costliest shape. Only the part that is used takes memory. */
const STACK_MB = 256;

function parse(request: ParseRequest): Replies['parse'] {
  const outcome = bestAttempt(request, parseWithOxc);
  if (outcome === OVERFLOW) return { tooDeepAt: 0 };
  if (!isParsed(outcome)) return { outcome };

  const nodes: Node[] = [];
  let level = [outcome.program];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MAX_NESTING) return { tooDeepAt: level[0]!.start };
    const below: Node[] = [];
    for (const node of level) {
      nodes.push(node);
      forEachChild(node, (child) => below.push(child));
    }
    level = below;
  }

  return { nodes: nodes.reverse(), outcome: { ...outcome, isDeep: true } };
}

function answer(question: Question): Replies[Question['task']] {
  return question.task === 'parse' ? parse(question) : findRedeclaration(question.text, question.grammar);
}

if (isMainThread) {
  void buffer(process.stdin).then((input) => {
    new Worker(__filename, {
      workerData: deserialize(input) as unknown,
      resourceLimits: { stackSizeMb: STACK_MB },
    });
  });
} else {
  process.stdout.write(serialize(answer(workerData as Question)));
}
