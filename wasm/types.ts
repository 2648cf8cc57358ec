// Every request and reply. docs/api.md describes them.

export type LrMethod = 'lr0' | 'slr1' | 'lalr1' | 'lr1';
export type Method = 'll1' | LrMethod;

/** `s5`, `r2`, `g3`, `p4`, `acc` or `err`; a step's action may also be `match`. */
export type Entry = string;

/** Lines and columns count from 1, in Unicode characters. The end is just past the last character. */
export interface Range {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Fix {
  title: string;
  edits: (Range & { text: string })[];
}

export interface Diagnostic extends Range {
  severity: 'error' | 'warning' | 'info';
  code: string;
  message: string;
  fixes: Fix[];
  /** Set where the position is in the input and not in the grammar. */
  source?: 'input';
}

/** How a text was read. In a request, each field that is given replaces the guess. */
export interface Reading {
  notation?: 'textbook' | 'yacc' | 'jflap';
  symbols?: 'letters' | 'words';
  ebnf?: boolean;
}

export interface Rule {
  number: number;
  lhs: string;
  rhs: string[];
  at: Range;
  prec?: string;
  action?: string;
  useless?: true;
}

export interface Level {
  directive: '%left' | '%right' | '%nonassoc' | '%precedence';
  symbols: string[];
  at: Range;
}

export interface Item {
  rule: number;
  dot: number;
  lookaheads?: string[];
}

export interface State {
  number: number;
  symbol: string | null;
  itemCount: number;
  kernel: Item[];
  closure: Item[];
  transitions: { symbol: string; to: number }[];
  predecessors: number[];
  conflicts: string[];
}

export interface Row {
  name: string;
  cells: Record<string, Entry[]>;
  setAside?: Record<string, Entry[]>;
}

export interface PrecedenceCheck {
  rule: number;
  ruleSymbol: string | null;
  ruleLevel: number | null;
  tokenLevel: number | null;
  choice: 'shift' | 'reduce' | 'error' | null;
}

export interface Cell {
  row: string;
  symbol: string;
  kind: 'shift/reduce' | 'reduce/reduce' | 'first/first' | 'first/follow' | null;
  entries: Entry[];
  setAside: Entry[];
  reasons: { entry: Entry; items: Item[]; by?: 'first' | 'follow' }[];
  precedence: PrecedenceCheck[];
}

export interface Step {
  stack: string[];
  hidden: number;
  states?: number[];
  position: number;
  input: string[];
  action: Entry;
  cell?: { row: string; symbol: string };
  options?: Entry[];
  handle?: number;
  goto?: number;
}

/** Parallel arrays over the nodes in preorder, with -1 for none. */
export interface Tree {
  names: string[];
  symbol: number[];
  parent: number[];
  rule: number[];
  pushed?: number[];
  popped?: number[];
}

export interface Choice {
  step: number;
  entry: Entry;
}

export interface DerivationStep {
  rule: number;
  before: string[];
  after: string[];
  hiddenBefore: number;
  hiddenAfter: number;
}

export interface SetsRow {
  name: string;
  nullable: boolean;
  first: string[];
  follow: string[];
}

export interface Style {
  kind: 'directive' | 'punctuation' | 'comment' | 'code' | 'terminal' | 'nonterminal';
  symbol?: string;
}

export type ExportSubject = 'grammar' | 'sets' | 'table' | 'automaton' | 'trace' | 'tree';
export type ExportFormat = 'latex' | 'markdown' | 'csv' | 'dot' | 'tikz' | 'forest' | 'textbook' | 'yacc';

interface Paged {
  from?: number;
  count?: number;
}

interface Parsing {
  method: Method;
  input: string;
  choices?: Choice[];
}

/** For each operation, the fields that it takes and those that it answers with. */
export interface Operations {
  analyze: {
    takes: { sets?: boolean };
    gives: {
      reading: Reading;
      otherReading: Fix | null;
      start: string;
      endMarker: string;
      terminals: string[];
      nonterminals: string[];
      rules: Rule[];
      addedRule: Rule | null;
      levels: Level[];
      expect: { shiftReduce: number | null; reduceReduce: number | null; lrType: string | null };
      /** These three are left out under `sets: false`. */
      nullable: string[];
      first: Record<string, string[]>;
      follow: Record<string, string[]>;
    };
  };
  sets: { takes: Paged; gives: { rowCount: number; rows: SetsRow[] } };
  highlight: { takes: object; gives: { styles: Style[]; marks: number[] } };
  classify: { takes: object; gives: { classes: Record<Method, boolean> } };
  table: {
    takes: Paged & { method: Method };
    gives: {
      rowCount: number;
      conflicts: { cells: number; shiftReduce: number; reduceReduce: number };
      settledCount: number;
      rows: Row[];
    };
  };
  states: {
    takes: Paged & { method: Method; states?: number[]; maxItems?: number };
    gives: { stateCount: number; states: State[] };
  };
  cell: { takes: { method: Method; row: string; symbol: string }; gives: Cell };
  conflicts: {
    takes: Paged & { method: Method; settled?: boolean };
    gives: { conflictCount: number; conflicts: (Cell & { verdict?: string })[] };
  };
  parse: {
    takes: Paged & Parsing & { brief?: boolean; timeline?: boolean };
    gives: {
      accepted: boolean;
      tokenCount: number;
      stepCount: number;
      steps: Step[];
      conflictSteps: number[];
      rejection?: { position: number; expected: string[]; found: string; at: Range };
      loop?: { rule: number; message: string };
      /** These two are left out under `brief: true`. */
      applied: number[];
      tree: Tree;
    };
  };
  derivation: {
    takes: Paged & Parsing & { order?: 'leftmost' | 'rightmost' };
    gives: { order: 'leftmost' | 'rightmost'; stepCount: number; steps: DerivationStep[] };
  };
  export: {
    takes: Partial<Parsing> & { format: ExportFormat; what?: ExportSubject; standalone?: boolean };
    gives: { text: string };
  };
}

export type Op = keyof Operations;

export interface GrammarFields {
  grammar: string;
  reading?: Reading;
  maxStates?: number;
}

export type Request<O extends Op = Op> = { op: O } & GrammarFields & Operations[O]['takes'];

export type Success<O extends Op> = { ok: true; diagnostics: Diagnostic[] } & Operations[O]['gives'];

export interface Failure {
  ok: false;
  error: { code: 'bad-request' | 'bad-grammar' | 'limit'; message: string; line?: number; column?: number };
  diagnostics?: Diagnostic[];
}

export type Reply<O extends Op = Op> = Success<O> | Failure;
