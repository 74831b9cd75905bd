;

const db = (/* @__PURE__ */ (() => {
  class DbBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    host(value) { return new DbBuilder(this, 0, value); }
    build() { return finish(this); }
  }
  function finish(builder) {
    let step = builder, set0 = 0, twice0 = 0, hostValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: hostValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (twice0 || ~set0 & 1) {
      throw builderError(memberIssues([twice0], [~set0 & 1]));
    }
    return { host: hostValue };
  }
  const names = ["host"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("DbBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new DbBuilder(null, -1, null);
  const start = () => empty;
  return start;
})())
const appConvertUrl$ = (text: string) => new URL(text);
const appConvertSize$ = (w: number, h: number) => w * h;
export const app = (/* @__PURE__ */ ((convertUrl, convertSize, getStartDb) => {
  class AppBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    url(...args) { return new AppBuilder(this, 0, convertUrl(...args)); }
    size(...args) { return new AppBuilder(this, 1, convertSize(...args)); }
    maybeSize(value) { return new AppBuilder(this, 1, value === undefined ? undefined : convertSize(...(Array.isArray(value) ? value : [value]))); }
    mode(value) { return new AppBuilder(this, 2, value); }
    maybeMode(value) { return new AppBuilder(this, 2, value); }
    dev() { return new AppBuilder(this, 2, "dev"); }
    prod() { return new AppBuilder(this, 2, "prod"); }
    db(value) { return new AppBuilder(this, 3, typeof value === "function" ? value(getStartDb()()).build() : value); }
    buildNumber(value) { return new AppBuilder(this, 4, value); }
    build() { return finish(this); }
  }
  function finish(builder) {
    let step = builder, set0 = 0, twice0 = 0, urlValue, sizeValue, modeValue, dbValue, buildValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: urlValue = value; break;
        case 1: sizeValue = value; break;
        case 2: modeValue = value; break;
        case 3: dbValue = value; break;
        case 4: buildValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (twice0 || ~set0 & 25) {
      throw builderError(memberIssues([twice0], [~set0 & 25]));
    }
    let result;
    if (sizeValue !== undefined && modeValue !== undefined) result = { url: urlValue, size: sizeValue, mode: modeValue, db: dbValue, build: buildValue };
    else {
      result = { url: urlValue };
      if (sizeValue !== undefined) result.size = sizeValue;
      if (modeValue !== undefined) result.mode = modeValue;
      result.db = dbValue;
      result.build = buildValue;
    }
    return result;
  }
  const names = ["url", "size", "mode", "db", "build"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("AppBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new AppBuilder(null, -1, null);
  const start = () => empty;
  return start;
})(appConvertUrl$, appConvertSize$, () => (db)))

export const local = (((url$, size$, size$2, db$, db$2) => (url$ = appConvertUrl$("http://localhost"), size$ = [4, 3], size$2 = appConvertSize$(...(Array.isArray(size$) ? size$ : [size$])), db$ = (0, (b) => b.host('localhost')), db$2 = typeof db$ === "function" ? db$(db()).build() : db$, size$2 !== undefined ? { url: url$, size: size$2, mode: "dev", db: db$2, build: 1 } : { url: url$, mode: "dev", db: db$2, build: 1 }))())
