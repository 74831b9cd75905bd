;

const polynomialInitialCoefs$ = (): number[] => [];
export const polynomial = (/* @__PURE__ */ ((initialCoefs, termMethod, metresMethod) => {
  class PolynomialBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    get _class() { return PolynomialBuilder; }
    build(atValue) {
      let builder = this;
      if (arguments.length > 0) builder = new PolynomialBuilder(builder, 3, atValue);
      return finish(builder);
    }
    term(...args) {
      const next = termMethod(new PolynomialBuilderInside(this._previous, this._slot, this._value), ...args);
      if (!(next instanceof PolynomialBuilder)) throw builderError([{ message: "the custom method \"term\" must return the builder" }]);
      return new this._class(next._previous, next._slot, next._value);
    }
    metres(...args) {
      const next = metresMethod(new PolynomialBuilderInside(this._previous, this._slot, this._value), ...args);
      if (!(next instanceof PolynomialBuilder)) throw builderError([{ message: "the custom method \"metres\" must return the builder" }]);
      return new this._class(next._previous, next._slot, next._value);
    }
  }
  class PolynomialBuilderInside extends PolynomialBuilder {
    get _class() { return PolynomialBuilderInside; }
    coefs(value) { return new this._class(this, 1, value); }
    getCoefs() {
      const step = newestStep(this, 1, 1);
      return step._slot === 1 ? step._value : undefined;
    }
    unit(value) { return new this._class(this, 2, value); }
    maybeUnit(value) { return new this._class(this, 2, value); }
  }
  function finish(builder) {
    let step = builder, set0 = 0, twice0 = 0, nameValue, coefsValue, unitValue, atValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: nameValue = value; break;
        case 1: if ((set0 & 2) === 0) coefsValue = value; break;
        case 2: unitValue = value; break;
        case 3: atValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (twice0 & -3 || ~set0 & 9) {
      throw builderError(memberIssues([twice0 & -3], [~set0 & 9]));
    }
    let result;
    if (unitValue !== undefined) result = { name: nameValue, coefs: coefsValue, unit: unitValue, at: atValue };
    else {
      result = { name: nameValue, coefs: coefsValue, at: atValue };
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
  const names = ["name", "coefs", "unit", "at"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("PolynomialBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new PolynomialBuilder(null, -1, null);
  function start(nameValue) {
    let builder = empty;
    if (arguments.length > 0) builder = new PolynomialBuilder(builder, 0, nameValue);
    const coefsSettled = initialCoefs({});
    builder = new PolynomialBuilder(builder, 1, coefsSettled);
    return builder;
  }
  return start;
})(polynomialInitialCoefs$, (b, coef: number) => b.coefs([...b.getCoefs(), coef]), (b) => b.unit('m')))

export const constant = ({ name: "zero", coefs: polynomialInitialCoefs$({}), at: 1 })
