import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Scope, Session } from '../../state/session.js';

export const SessionContext = createContext<Session | undefined>(undefined);
export const ScopeContext = createContext<Scope | undefined>(undefined);

export const useSession = (): Session => useContext(SessionContext) as Session;

/** The grammar and method of the reply being drawn, which may lag behind the session's. */
export const useScope = (): Scope => useContext(ScopeContext) as Scope;
