;

export const mail = (/* @__PURE__ */ (() => {
  class MailBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    to(value) { return new MailBuilder(this, 0, value); }
    maybeTo(value) { return new MailBuilder(this, 0, value); }
    recipient(value) { return new MailBuilder(this, 4, value); }
    getTo() {
      const added = [];
      let step = newestStep(this, 0, 4);
      for (; step._slot === 4; step = newestStep(step._previous, 0, 4)) added.push(step._value);
      const whole = step._slot === 0 ? step._value : undefined;
      return added.length > 0 ? [...(whole ?? []), ...added.reverse()] : whole;
    }
    flags(value) { return new MailBuilder(this, 1, value); }
    maybeFlags(value) { return new MailBuilder(this, 1, value); }
    flag(value) { return new MailBuilder(this, 5, value); }
    sizes(value) { return new MailBuilder(this, 2, value); }
    maybeSizes(value) { return new MailBuilder(this, 2, value); }
    size(key, value) { return new MailBuilder(this, 6, [key, value]); }
    headers(value) { return new MailBuilder(this, 3, value); }
    maybeHeaders(value) { return new MailBuilder(this, 3, value); }
    header(key, value) { return new MailBuilder(this, 7, [key, value]); }
    build() { return finish(this); }
  }
  function finish(builder) {
    let step = builder, set0 = 0, twice0 = 0, toValue, flagsValue, sizesValue, headersValue, toAdded, flagsAdded, sizesAdded, headersAdded;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: toValue = value; break;
        case 1: flagsValue = value; break;
        case 2: sizesValue = value; break;
        case 3: if ((set0 & 8) === 0) headersValue = value; break;
        case 4: if ((set0 & 1) !== 0) twice0 |= 1; else (toAdded || (toAdded = [])).push(value); continue;
        case 5: if ((set0 & 2) !== 0) twice0 |= 2; else (flagsAdded || (flagsAdded = [])).push(value); continue;
        case 6: if ((set0 & 4) !== 0) twice0 |= 4; else (sizesAdded || (sizesAdded = [])).push(value); continue;
        case 7: if ((set0 & 8) === 0) (headersAdded || (headersAdded = [])).push(value); continue;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (toAdded) { toValue = [...(toValue ?? []), ...toAdded.reverse()]; set0 |= 1; }
    if (flagsAdded) { flagsValue = flagsAdded.reverse().reduce((set, item) => set.add(item), new Set(flagsValue)); set0 |= 2; }
    if (sizesAdded) { sizesValue = sizesAdded.reverse().reduce((map, entry) => map.set(entry[0], entry[1]), new Map(sizesValue)); set0 |= 4; }
    if (headersAdded) { headersValue = { ...headersValue, ...Object.fromEntries(headersAdded.reverse()) }; set0 |= 8; }
    if (twice0 & -9) {
      throw builderError(memberIssues([twice0 & -9], [0]));
    }
    const toSettled = toValue === undefined ? [] : toValue;
    const flagsSettled = flagsValue === undefined ? new Set() : flagsValue;
    let result;
    if (sizesValue !== undefined && headersValue !== undefined) result = { to: toSettled, flags: flagsSettled, sizes: sizesValue, headers: headersValue };
    else {
      result = { to: toSettled, flags: flagsSettled };
      if (sizesValue !== undefined) result.sizes = sizesValue;
      if (headersValue !== undefined) result.headers = headersValue;
    }
    return result;
  }
  const shortcuts = [];
  function newestStep(builder, slot, adderSlot) {
    const passed = [];
    let step = builder;
    while (step._slot !== slot && step._slot !== adderSlot && step._previous !== null) {
      passed.push(step);
      step = shortcuts[slot]?.get(step) ?? step._previous;
    }
    if (passed.length > 32) {
      const known = shortcuts[slot] || (shortcuts[slot] = new WeakMap());
      for (const each of passed) known.set(each, step);
    }
    return step;
  }
  const names = ["to", "flags", "sizes", "headers"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("MailBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new MailBuilder(null, -1, null);
  const start = () => empty;
  return start;
})())

export const letter = (others: string[]) => { let entry$, entry$2, to$, sizes$, headers$; return (entry$ = ["a", 1], entry$2 = ["x-id", "1"], to$ = [...(others ?? []), ...["b"]], sizes$ = new Map([entry$]), headers$ = Object.fromEntries([entry$2]), { to: to$, flags: new Set(), sizes: sizes$, headers: headers$ }) }
