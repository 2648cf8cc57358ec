// Sets and tables straight from their definitions, with no regard for speed. A rule is `[left side, symbol, …]`.

function untilStable(round) {
  while (round());
}

function addAll(set, members) {
  const before = set.size;
  for (const member of members) set.add(member);
  return set.size > before;
}

const anyOf = (list, change) => list.map(change).includes(true);

export function setsOf(rules) {
  const nonterminals = [...new Set(rules.map(([lhs]) => lhs))];
  const nullable = new Set();
  const first = new Map(nonterminals.map((name) => [name, new Set()]));
  const follow = new Map(nonterminals.map((name) => [name, new Set()]));
  const vanishes = (symbols) => symbols.every((symbol) => nullable.has(symbol));
  const firstOf = (symbols) =>
    symbols.flatMap((symbol, at) => (vanishes(symbols.slice(0, at)) ? [...(first.get(symbol) ?? [symbol])] : []));

  untilStable(() => anyOf(rules, ([lhs, ...rhs]) => vanishes(rhs) && addAll(nullable, [lhs])));
  untilStable(() => anyOf(rules, ([lhs, ...rhs]) => addAll(first.get(lhs), firstOf(rhs))));
  follow.get(nonterminals[0]).add('$');
  untilStable(() =>
    anyOf(rules, ([lhs, ...rhs]) =>
      anyOf(rhs, (symbol, at) => {
        const rest = rhs.slice(at + 1);
        return (
          follow.has(symbol) &&
          addAll(follow.get(symbol), [...firstOf(rest), ...(vanishes(rest) ? follow.get(lhs) : [])])
        );
      }),
    ),
  );
  return { nonterminals, nullable, first, follow, firstOf, vanishes };
}

/** Whether every nonterminal derives a string of terminals. */
export function isProductive(rules) {
  const open = new Set(rules.map(([lhs]) => lhs));
  untilStable(() => anyOf(rules, ([lhs, ...rhs]) => !rhs.some((symbol) => open.has(symbol)) && open.delete(lhs)));
  return open.size === 0;
}

function addEntry(cells, symbol, entry) {
  cells[symbol] = [...new Set([...(cells[symbol] ?? []), entry])].sort();
}

function llRows(rules) {
  const { nonterminals, follow, firstOf, vanishes } = setsOf(rules);
  return nonterminals.map((name) => {
    const cells = {};
    rules.forEach(([lhs, ...rhs], index) => {
      if (lhs !== name) return;
      for (const token of [...firstOf(rhs), ...(vanishes(rhs) ? follow.get(lhs) : [])])
        addEntry(cells, token, `p${index + 1}`);
    });
    return { name, cells };
  });
}

/** The item sets in the Dragon book's order. An item is `{rule, dot, token}`, with no token under LR(0). */
export function collectionOf(written, withTokens) {
  const rules = [["S'", written[0][0]], ...written];
  const { firstOf } = setsOf(written);
  const after = ({ rule, dot }) => rules[rule][dot + 1];
  const keyOf = ({ rule, dot, token }) => `${rule}.${dot}.${token}`;
  const states = [];

  function stateFor(kernel) {
    const items = new Map(kernel.map((item) => [keyOf(item), item]));
    for (const item of items.values()) {
      const tokens = withTokens ? firstOf([...rules[item.rule].slice(item.dot + 2), item.token]) : [undefined];
      rules.forEach(([lhs], rule) => {
        if (lhs === after(item))
          for (const token of tokens) items.set(keyOf({ rule, dot: 0, token }), { rule, dot: 0, token });
      });
    }
    const key = [...items.keys()].sort().join();
    if (!states.some((state) => state.key === key)) states.push({ key, items: [...items.values()], next: new Map() });
    return states.findIndex((state) => state.key === key);
  }

  stateFor([{ rule: 0, dot: 0, token: withTokens ? '$' : undefined }]);
  for (const { items, next } of states) {
    for (const symbol of new Set(items.map(after).filter(Boolean))) {
      next.set(
        symbol,
        stateFor(items.filter((item) => after(item) === symbol).map((item) => ({ ...item, dot: item.dot + 1 }))),
      );
    }
  }
  return states;
}

/** LALR(1) by its definition: each LR(0) state with the items of all the LR(1) states that share its core. */
export function mergedCollectionOf(rules) {
  const coreOf = ({ items }) => [...new Set(items.map(({ rule, dot }) => `${rule}.${dot}`))].sort().join();
  const canonical = collectionOf(rules, true);
  return collectionOf(rules, false).map((state) => ({
    ...state,
    items: canonical.filter((other) => coreOf(other) === coreOf(state)).flatMap(({ items }) => items),
  }));
}

export function rowsOf(rules, method) {
  if (method === 'll1') return llRows(rules);
  const { follow } = setsOf(rules);
  const terminals = ['$', ...rules.flat().filter((symbol) => !follow.has(symbol))];
  const states = method === 'lalr1' ? mergedCollectionOf(rules) : collectionOf(rules, method === 'lr1');
  return states.map(({ items, next }, number) => {
    const cells = {};
    for (const [symbol, target] of next) addEntry(cells, symbol, `${follow.has(symbol) ? 'g' : 's'}${target}`);
    for (const { rule, dot, token } of items) {
      if (rule === 0 && dot === 1) addEntry(cells, '$', 'acc');
      if (rule === 0 || dot < rules[rule - 1].length - 1) continue;
      const tokens = { lr0: terminals, slr1: follow.get(rules[rule - 1][0]) }[method] ?? [token];
      for (const each of tokens) addEntry(cells, each, `r${rule}`);
    }
    return { name: String(number), cells };
  });
}
