;

const shared = { queue: 'mail', retries: 3 }
export const job = (/* @__PURE__ */ ((getSharedDefaults, computeLabel) => {
  const leftOut = {};
  class JobBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    queue(value) { return new JobBuilder(this, 0, value); }
    maybeQueue(value) { return new JobBuilder(this, 0, value === undefined ? leftOut : value); }
    retries(value) { return new JobBuilder(this, 1, value); }
    maybeRetries(value) { return new JobBuilder(this, 1, value); }
    note(value) { return new JobBuilder(this, 3, value); }
    maybeNote(value) { return new JobBuilder(this, 3, value); }
    build() { return finish(this); }
    get then() {
      const evaluated = [];
      if (!isComplete(this, evaluated)) return undefined;
      return (onFulfilled, onRejected) => new Promise((resolve) => resolve(finish(this, evaluated))).then(onFulfilled, onRejected);
    }
  }
  function finish(builder, evaluated) {
    let step = builder, set0 = 0, twice0 = 0, queueValue, retriesValue, labelValue, noteValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: queueValue = value; break;
        case 1: retriesValue = value; break;
        case 2: labelValue = value; break;
        case 3: noteValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (queueValue === leftOut) { queueValue = undefined; set0 &= ~1; }
    if (queueValue === undefined || noteValue === undefined) {
      const shared = evaluated ? evaluated[0] || (evaluated[0] = getSharedDefaults() || {}) : getSharedDefaults() || {};
      if (queueValue === undefined && "queue" in shared) { queueValue = shared.queue; set0 |= 1; }
      if (noteValue === undefined) noteValue = shared.note;
    }
    if (twice0 || ~set0 & 1) {
      throw builderError(memberIssues([twice0], [~set0 & 1]));
    }
    const retriesSettled = retriesValue === undefined ? 5 : retriesValue;
    const settledSettled = { queue: queueValue, retries: retriesSettled, ...(noteValue !== undefined && { note: noteValue }) };
    const labelSettled = computeLabel(guarded({ ...settledSettled }, 0));
    let result;
    if (noteValue !== undefined) result = { queue: queueValue, retries: retriesSettled, label: labelSettled, note: noteValue };
    else {
      result = { queue: queueValue, retries: retriesSettled, label: labelSettled };
    }
    return result;
  }
  function guarded(settled, next) {
    for (const member of ["label"].slice(next)) {
      if (member === null || ({}).hasOwnProperty.call(settled, member)) continue;
      const get = () => { throw builderError([{ member, message: `"${member}" was read before it settled` }]); };
      Object.defineProperty(settled, member, { get });
    }
    return settled;
  }
  function isComplete(builder, evaluated) {
    let step = builder, set0 = 0, twice0 = 0, queueValue, retriesValue, labelValue, noteValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: queueValue = value; break;
        case 1: retriesValue = value; break;
        case 2: labelValue = value; break;
        case 3: noteValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (queueValue === leftOut) { queueValue = undefined; set0 &= ~1; }
    if (!(~set0 & 1)) return true;
    if (queueValue === undefined) {
      const shared = evaluated ? evaluated[0] || (evaluated[0] = getSharedDefaults() || {}) : getSharedDefaults() || {};
      if (queueValue === undefined && "queue" in shared) { queueValue = shared.queue; set0 |= 1; }
    }
    return !(~set0 & 1);
  }
  const names = ["queue", "retries", "label", "note"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("JobBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new JobBuilder(null, -1, null);
  const start = () => empty;
  return start;
})(() => ({ ...shared }), (members) => JSON.stringify(members)))
