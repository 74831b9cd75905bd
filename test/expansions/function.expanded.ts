;

import { send } from '../samples/imported/helpers.ts'

const greetTarget$ = ({ name, level = 0 }: { name: string; level?: number }) => `${name}: ${level}`;
export const greet = (/* @__PURE__ */ ((target) => {
  class GreetBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    name(value) { return new GreetBuilder(this, 0, value); }
    level(value) { return new GreetBuilder(this, 1, value); }
    maybeLevel(value) { return new GreetBuilder(this, 1, value); }
    call() { return finish(this); }
  }
  function finish(builder) {
    let step = builder, set0 = 0, twice0 = 0, nameValue, levelValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: nameValue = value; break;
        case 1: levelValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (twice0 || ~set0 & 1) {
      throw builderError(memberIssues([twice0], [~set0 & 1]));
    }
    let members;
    if (levelValue !== undefined) members = { name: nameValue, level: levelValue };
    else {
      members = { name: nameValue };
    }
    return target(members);
  }
  const names = ["name", "level"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("GreetBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new GreetBuilder(null, -1, null);
  const start = () => empty;
  return start;
})(greetTarget$))
export const message = (/* @__PURE__ */ ((getTarget) => {
  class SendBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    to(value) { return new SendBuilder(this, 0, value); }
    post() { return finish(this); }
  }
  function finish(builder) {
    let step = builder, set0 = 0, twice0 = 0, toValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: toValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (twice0 || ~set0 & 1) {
      throw builderError(memberIssues([twice0], [~set0 & 1]));
    }
    return Reflect.apply(getTarget(), step._value, [{ to: toValue }]);
  }
  const names = ["to"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("SendBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  function start() {
    "use strict";
    let builder = new SendBuilder(null, -1, this);
    return builder;
  }
  return start;
})(() => (send)))

export const greeting = (greetTarget$({ name: "Ada" }))
export const sent = (send({ to: "Ada" }))
