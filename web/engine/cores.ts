// The core comes in two builds. wasm/starter.cpp says why.
import packedStarter from 'generated/packed-starter';
import { hasTable, lookaheadOf } from '../../wasm/names.js';
import type { Op, Parsing, Request } from '../../wasm/types.js';
import { loadedPart } from './parts.js';

const STARTER_OPS: Op[] = ['analyze', 'sets', 'highlight', 'table', 'states', 'parse', 'explain'];

export function needsWholeCore({ op, method = 'lalr1', recovery, lexer }: Request & Partial<Parsing>): boolean {
  return (
    !STARTER_OPS.includes(op) ||
    (op === 'parse' && (!hasTable(method) || lookaheadOf(method) > 1 || recovery !== undefined || lexer !== undefined))
  );
}

/** The whole core is also the faster of the two. */
export const gainsFromWholeCore = ({ grammar = '' }: Request): boolean => grammar.length > 10_000;

/** The best build that is here, deflated and in base64. */
export const packedCore = (): string => loadedPart('core') ?? packedStarter;
