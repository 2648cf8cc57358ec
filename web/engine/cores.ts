// The core comes in two builds. wasm/starter.cpp says why.
import packedStarter from 'generated/packed-starter';
import type { Op, Request } from '../../wasm/types.js';
import { loadedPart } from './parts.js';

const STARTER_OPS: Op[] = ['analyze', 'sets', 'highlight', 'table', 'states', 'parse', 'explain'];

export const needsWholeCore = ({ op }: Request): boolean => !STARTER_OPS.includes(op);

/** The best build that is here, deflated and in base64. */
export const packedCore = (): string => loadedPart('core') ?? packedStarter;
