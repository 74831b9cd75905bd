;

export class Draft {
  static builder = (/* @__PURE__ */ ((getTarget) => {
  class DraftBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    title(value) { return new DraftBuilder(this, 0, value); }
    tags(value) { return new DraftBuilder(this, 1, value); }
    maybeTags(value) { return new DraftBuilder(this, 1, value); }
    build() { return finish(this); }
  }
  function finish(builder) {
    let step = builder, set0 = 0, twice0 = 0, titleValue, tagsValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: titleValue = value; break;
        case 1: tagsValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (twice0 || ~set0 & 1) {
      throw builderError(memberIssues([twice0], [~set0 & 1]));
    }
    const instanceSettled = new (getTarget())();
    instanceSettled.title = titleValue;
    if (tagsValue !== undefined) instanceSettled.tags = tagsValue;
    return instanceSettled;
  }
  const names = ["title", "tags"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("DraftBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new DraftBuilder(null, -1, null);
  const start = () => empty;
  return start;
})(() => (Draft)))
  title!: string
  tags?: string[] = ['new']
}

class Greeter {
  greet({ name }: { name: string }) {
    return `Hello, ${name}`
  }
}
const greeter = new Greeter()
const greet = (/* @__PURE__ */ ((getReceiver) => {
  class GreetBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    name(value) { return new GreetBuilder(this, 0, value); }
    call() { return finish(this); }
  }
  function finish(builder) {
    let step = builder, set0 = 0, twice0 = 0, nameValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: nameValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (twice0 || ~set0 & 1) {
      throw builderError(memberIssues([twice0], [~set0 & 1]));
    }
    return getReceiver().greet({ name: nameValue });
  }
  const names = ["name"];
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
})(() => (greeter)))
const draftComputeTitle$ = ({ tags }) => `${tags}`;
const draft = (/* @__PURE__ */ ((getTarget, computeTitle) => {
  class DraftBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    tags(value) { return new DraftBuilder(this, 1, value); }
    maybeTags(value) { return new DraftBuilder(this, 1, value); }
    build() { return finish(this); }
  }
  function finish(builder) {
    let step = builder, set0 = 0, twice0 = 0, titleValue, tagsValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: titleValue = value; break;
        case 1: tagsValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (twice0) {
      throw builderError(memberIssues([twice0], [0]));
    }
    const tagsSettled = tagsValue === undefined ? ["old"] : tagsValue;
    const titleSettled = computeTitle({ tags: tagsSettled });
    const instanceSettled = new (getTarget())();
    instanceSettled.title = titleSettled;
    instanceSettled.tags = tagsSettled;
    return instanceSettled;
  }
  const names = ["title", "tags"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("DraftBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new DraftBuilder(null, -1, null);
  const start = () => empty;
  return start;
})(() => (Draft), draftComputeTitle$))

export const made = [(greeter.greet({ name: "Ada" })), (((tags$, title$, instance$) => (tags$ = ["old"], title$ = draftComputeTitle$({ tags: tags$ }), instance$ = new Draft(), instance$.title = title$, instance$.tags = tags$, instance$))())]
