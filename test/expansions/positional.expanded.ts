;

const join = (head: string, width = 4, ...tail: string[]) => [head.padStart(width), ...tail].join()
export const joined = (/* @__PURE__ */ ((getTarget) => {
  class JoinBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    head(value) { return new JoinBuilder(this, 0, value); }
    width(value) { return new JoinBuilder(this, 1, value); }
    maybeWidth(value) { return new JoinBuilder(this, 1, value); }
    tail(value) { return new JoinBuilder(this, 2, value); }
    maybeTail(value) { return new JoinBuilder(this, 2, value); }
    more(value) { return new JoinBuilder(this, 3, value); }
    call() { return finish(this); }
  }
  function finish(builder) {
    let step = builder, set0 = 0, twice0 = 0, headValue, widthValue, tailValue, tailAdded;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: headValue = value; break;
        case 1: widthValue = value; break;
        case 2: tailValue = value; break;
        case 3: if ((set0 & 4) !== 0) twice0 |= 4; else (tailAdded || (tailAdded = [])).push(value); continue;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (tailAdded) { tailValue = [...(tailValue ?? []), ...tailAdded.reverse()]; set0 |= 4; }
    if (twice0 || ~set0 & 1) {
      throw builderError(memberIssues([twice0], [~set0 & 1]));
    }
    return tailValue !== undefined ? getTarget()(headValue, widthValue, ...((tailValue) ?? [])) : widthValue !== undefined ? getTarget()(headValue, widthValue) : getTarget()(headValue);
  }
  const names = ["head", "width", "tail"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("JoinBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new JoinBuilder(null, -1, null);
  const start = () => empty;
  return start;
})(() => (join)))

export const text = (width?: number) => (join("a", width, ...["b"]))
