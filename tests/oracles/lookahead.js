// Tables with k tokens of look-ahead, straight from their definitions. A string of tokens is text with spaces in it.

const cut = (tokens, k) => tokens.slice(0, Math.min(k, tokens.includes('$') ? tokens.indexOf('$') + 1 : k)).join(' ');
const split = (string) => (string === '' ? [] : string.split(' '));
const distinct = (list) => [...new Set(list)].sort();

export function stringSetsOf(rules, k) {
  const first = new Map(rules.map(([lhs]) => [lhs, []]));
  const follow = new Map(rules.map(([lhs]) => [lhs, []]));
  const firstOf = (symbols, after = ['']) =>
    symbols.reduceRight(
      (tails, symbol) =>
        distinct(
          (first.get(symbol) ?? [symbol]).flatMap((head) =>
            tails.map((tail) => cut([...split(head), ...split(tail)], k)),
          ),
        ),
      after,
    );
  const grow = (sets, name, more) =>
    sets.get(name).length < sets.set(name, distinct([...sets.get(name), ...more])).get(name).length;
  while (rules.map(([lhs, ...rhs]) => grow(first, lhs, firstOf(rhs))).includes(true));
  follow.set(rules[0][0], ['$']);
  const round = () =>
    rules.flatMap(([lhs, ...rhs]) =>
      rhs.map((symbol, at) => follow.has(symbol) && grow(follow, symbol, firstOf(rhs.slice(at + 1), follow.get(lhs)))),
    );
  while (round().includes(true));
  return { first, follow, firstOf };
}

const asRow = (entries) => distinct(entries.map(([string, entry]) => `${string}: ${entry}`));

/** The rows, each as a sorted list of `string: entry`. */
export function llRows(rules, k, isStrong) {
  const { follow, firstOf } = stringSetsOf(rules, k);
  const rows = new Map();
  const visit = (name, after) => rows.has(`${name} ${after}`) || rows.set(`${name} ${after}`, [name, after]);
  for (const [name, after] of isStrong ? follow : [[rules[0][0], ['$']]]) visit(name, after);
  const result = [];
  for (const [name, after] of rows.values()) {
    const own = rules.flatMap(([lhs, ...rhs], index) => (lhs === name ? [[rhs, `p${index + 1}`]] : []));
    result.push(asRow(own.flatMap(([rhs, entry]) => firstOf(rhs, after).map((string) => [string, entry]))));
    for (const [rhs] of isStrong ? [] : own)
      for (const [at, symbol] of rhs.entries()) follow.has(symbol) && visit(symbol, firstOf(rhs.slice(at + 1), after));
  }
  return result;
}

/** The same for `slr`, `lalr` or `lr`, by merging the canonical collection. A shift is `s`, with no state. */
export function lrRows(written, k, kind) {
  const rules = [["S'", written[0][0]], ...written];
  const { follow, firstOf } = stringSetsOf(rules, k);
  const rest = ([rule, dot]) => rules[rule].slice(dot + 1);
  const close = (kernel) => {
    const items = new Map(kernel.map((item) => [item.join(), item]));
    for (const item of items.values()) {
      for (const [rule, [lhs]] of rules.entries()) {
        for (const string of lhs === rest(item)[0] ? firstOf(rest(item).slice(1), [item[2]]) : [])
          items.set([rule, 0, string].join(), [rule, 0, string]);
      }
    }
    return [[...items.keys()].sort().join(';'), [...items.values()]];
  };
  const states = new Map([close([[0, 0, '$']])]);
  for (const items of states.values()) {
    for (const symbol of distinct(items.flatMap((item) => rest(item).slice(0, 1)))) {
      states.set(
        ...close(
          items.filter((item) => rest(item)[0] === symbol).map(([rule, dot, string]) => [rule, dot + 1, string]),
        ),
      );
    }
  }
  const merged = new Map();
  for (const [key, items] of states) {
    const core = kind === 'lr' ? key : distinct(items.map(([rule, dot]) => `${rule}.${dot}`)).join();
    merged.set(core, [...(merged.get(core) ?? []), ...items]);
  }
  const entriesOf = (item) => {
    if (follow.has(rest(item)[0])) return [];
    const entry = rest(item).length > 0 ? 's' : item[0] === 0 ? 'acc' : `r${item[0]}`;
    return firstOf(rest(item), kind === 'slr' ? follow.get(rules[item[0]][0]) : [item[2]]).map((string) => [
      string,
      entry,
    ]);
  };
  return [...merged.values()].map((items) => asRow(items.flatMap(entriesOf)));
}

/** Every sentence of up to `length` tokens, shortest first. */
export function sentencesOf(rules, length) {
  const known = new Map(rules.map(([lhs]) => [lhs, new Set()]));
  const derive = (symbols) =>
    symbols.reduce(
      (heads, symbol) => [
        ...new Set(
          heads.flatMap((head) =>
            [...(known.get(symbol) ?? [symbol])]
              .map((tail) => `${head} ${tail}`.trim())
              .filter((each) => split(each).length <= length),
          ),
        ),
      ],
      [''],
    );
  for (let size = -1, now = 0; size !== now; ) {
    size = now;
    for (const [lhs, ...rhs] of rules) for (const sentence of derive(rhs)) known.get(lhs).add(sentence);
    now = [...known.values()].reduce((sum, set) => sum + set.size, 0);
  }
  return [...known.get(rules[0][0])].sort().sort((a, b) => split(a).length - split(b).length);
}
