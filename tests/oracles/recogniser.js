/**
 * Earley's recogniser, at its plainest. For rules that are all productive it gives the length of the longest
 * prefix of `tokens` that begins a sentence, and what can follow that prefix (`$` for nothing).
 */
export function recognise(written, tokens) {
  const rules = [['', written[0][0]], ...written];
  const after = ([rule, dot]) => rules[rule][dot + 1];
  const chart = [];

  for (let seeds = [[0, 0, 0]], position = 0; ; position++) {
    const items = new Map(seeds.map((item) => [item.join(), item]));
    const add = (item) => items.set(item.join(), item);
    chart.push(items);
    for (let size = -1; size !== items.size; ) {
      size = items.size;
      for (const item of [...items.values()]) {
        rules.forEach(([lhs], rule) => {
          if (lhs === after(item)) add([rule, 0, position]);
        });
        if (after(item) !== undefined) continue;
        for (const parent of [...chart[item[2]].values()]) {
          if (after(parent) === rules[item[0]][0]) add([parent[0], parent[1] + 1, parent[2]]);
        }
      }
    }

    const all = [...items.values()];
    seeds = all
      .filter((item) => position < tokens.length && after(item) === tokens[position])
      .map(([rule, dot, origin]) => [rule, dot + 1, origin]);
    if (seeds.length > 0) continue;
    const terminals = all.map(after).filter((symbol) => symbol && !rules.some(([lhs]) => lhs === symbol));
    const isSentence = items.has('0,1,0');
    return {
      accepted: isSentence && position === tokens.length,
      position,
      expected: [...new Set([...terminals, ...(isSentence ? ['$'] : [])])].sort(),
    };
  }
}

/** The sentence that rule numbers derive, each applied to the leftmost or the rightmost nonterminal. */
export function derive(rules, numbers, side) {
  const form = [rules[0][0]];
  const isNonterminal = (symbol) => rules.some(([lhs]) => lhs === symbol);
  for (const number of numbers) {
    const [lhs, ...rhs] = rules[number - 1];
    const at = side === 'leftmost' ? form.findIndex(isNonterminal) : form.findLastIndex(isNonterminal);
    if (form[at] !== lhs) throw new Error(`rule ${number} does not apply to ${form.join(' ')}`);
    form.splice(at, 1, ...rhs);
  }
  return form;
}
