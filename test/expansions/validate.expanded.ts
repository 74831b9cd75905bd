;

export function ranges() {
  return (objectBuilder$ || (objectBuilder$ = /* @__PURE__ */ ((validator) => {
  class ObjectBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    low(value) { return new ObjectBuilder(this, 0, value); }
    high(value) { return new ObjectBuilder(this, 1, value); }
    build() { return finish(this); }
    tryBuild() { return finish(this, true); }
    [Symbol.toPrimitive]() { return describe(this); }
    toString() { return describe(this); }
    [Symbol.for("nodejs.util.inspect.custom")](depth, options, inspect) { return inspect ? "ObjectBuilder " + inspect(Object.fromEntries(entriesSoFar(this)), { ...options, depth }) : describe(this); }
  }
  function finish(builder, trying) {
    let step = builder, set0 = 0, twice0 = 0, lowValue, highValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: lowValue = value; break;
        case 1: highValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (twice0 || ~set0 & 3) {
      return fail(builderError(memberIssues([twice0], [~set0 & 3])), trying);
    }
    const invalid = validationError({ low: lowValue, high: highValue });
    if (invalid) return fail(invalid, trying);
    const built = { low: lowValue, high: highValue };
    return trying ? { ok: true, value: built } : built;
  }
  function fail(error, trying) {
    if (trying) return { ok: false, error };
    throw error;
  }
  function validationError(candidate) {
    const check = validator;
    if (check === undefined) return null;
    const schema = check["~standard"];
    const answer = schema ? schema.validate(candidate) : check(candidate);
    if (typeof answer?.then === "function") {
      answer.then(null, () => {});
      throw builderError([{ message: "the validator is async, but `validate` must answer at once; run the async checks on the result" }]);
    }
    const issues = [], texts = [];
    if (!schema) {
      for (const message of [].concat(answer ?? [])) {
        if (typeof message !== "string") throw builderError([{ message: "the validator must return nothing, a message or a list of messages" }]);
        if (message !== "") issues.push({ message });
      }
      return issues.length > 0 ? builderError(issues) : null;
    }
    if (!answer.issues) return null;
    for (const { message, path } of answer.issues) {
      const keys = [...(path ?? [])].map((part) => String(typeof part === "object" ? part.key : part));
      issues.push(keys.length > 0 ? { member: keys[0], message } : { message });
      texts.push(keys.length > 0 ? `${keys.join(".")}: ${message}` : message);
    }
    return builderError(issues, texts);
  }
  function valuesSoFar(builder) {
    let step = builder, set0 = 0, twice0 = 0, lowValue, highValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: lowValue = value; break;
        case 1: highValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    return [lowValue, highValue];
  }
  function entriesSoFar(builder) {
    return valuesSoFar(builder).flatMap((value, slot) => value !== undefined ? [[names[slot], value]] : []);
  }
  function show(value) {
    const plain = (key, part) => typeof part === "bigint" ? part + "n" : part instanceof Set || part instanceof Map ? Array.from(part) : part;
    if (typeof value === "number") return "" + value;
    try { return JSON.stringify(value, plain) ?? `[${typeof value}]`; } catch { return "[object]"; }
  }
  function describe(builder) {
    const shown = entriesSoFar(builder).map((entry) => `${entry[0]}: ${show(entry[1])}`);
    return "ObjectBuilder " + (shown.length > 0 ? `{ ${shown.join(", ")} }` : "{}");
  }
  const names = ["low", "high"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues, texts = issues.map((issue) => issue.message)) {
    const error = new Error("ObjectBuilder: " + texts.join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new ObjectBuilder(null, -1, null);
  const start = () => empty;
  return start;
})(({ low, high }) => (low > high ? 'low is above high' : undefined))))
};var objectBuilder$;
