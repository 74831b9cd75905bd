;

export const pick = (/* @__PURE__ */ (() => {
  class PickBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    any(value) { return new PickBuilder(this, 0, arguments.length > 0 ? value : true); }
    ids(value) { return new PickBuilder(this, 1, value); }
    id(value) { return new PickBuilder(this, 3, value); }
    limit(value) { return new PickBuilder(this, 2, value); }
    build() { return finish(this); }
    buildFrom(base) { return finish(this, base); }
  }
  function finish(builder, base) {
    let step = builder, set0 = 0, twice0 = 0, anyValue, idsValue, limitValue, idsAdded;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: anyValue = value; break;
        case 1: idsValue = value; break;
        case 2: limitValue = value; break;
        case 3: if ((set0 & 2) !== 0) twice0 |= 2; else (idsAdded || (idsAdded = [])).push(value); continue;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (idsAdded) { idsValue = [...(idsValue ?? []), ...idsAdded.reverse()]; set0 |= 2; }
    let isFilled0 = false;
    let isFilled1 = false;
    if (base) {
      isFilled0 = anyValue === undefined;
      isFilled1 = idsValue === undefined;
      if (anyValue === undefined) anyValue = base.any;
      if (idsValue === undefined) idsValue = base.ids;
      if ((set0 & 4) === 0 && "limit" in base) { limitValue = base.limit; set0 |= 4; }
      const counts0 = chooseCounts([anyValue !== undefined, idsValue !== undefined], () => [isFilled0 && (anyValue === false), isFilled1 && (({}).toString.call(idsValue) === "[object Array]" && idsValue.length === 0)], [[1,1,[0,1]]]);
      isFilled0 = !counts0[0];
      isFilled1 = !counts0[1];
    }
    const count0 = (anyValue !== undefined && !isFilled0 ? 1 : 0) + (idsValue !== undefined && !isFilled1 ? 1 : 0);
    if (twice0 || ~set0 & 4 || count0 < 1 || count0 > 1) {
      const issues = memberIssues([twice0], [~set0 & 4]);
      if (count0 < 1 || count0 > 1) issues.push({ message: "exactly 1 of \"any\", \"ids\" must be set, not " + count0 });
      throw builderError(issues);
    }
    const anySettled = anyValue === undefined ? false : anyValue;
    const idsSettled = idsValue === undefined ? [] : idsValue;
    return { any: anySettled, ids: idsSettled, limit: limitValue };
  }
  function chooseCounts(given, mayBeFilled, rules) {
    const canHold = (counts) => rules.every(([least, most, terms]) => {
      const count = (holds) => terms.filter((term) => (term < 0 ? counts[~term] === !holds : counts[term] === holds)).length;
      return count(true) <= most && terms.length - count(false) >= least;
    });
    if (canHold(given)) return given;
    const counts = mayBeFilled().map((may, index) => (may && given[index] ? null : given[index]));
    const search = () => {
      if (!canHold(counts)) return false;
      const open = counts.indexOf(null);
      if (open < 0 || [false, true].some((choice) => (counts[open] = choice, search()))) return true;
      counts[open] = null;
      return false;
    };
    search();
    return counts;
  }
  const names = ["any", "ids", "limit"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("PickBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new PickBuilder(null, -1, null);
  const start = () => empty;
  return start;
})())
