;

const userTrim$ = (whole) => {
  const result = { name: whole.name, admin: whole.admin };
  if (whole.level !== undefined) result.level = whole.level;
  if (whole.note !== undefined) result.note = whole.note;
  return result;
};
export const user = (/* @__PURE__ */ (() => {
  class UserBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    name(value) { return new UserBuilder(this, 0, value); }
    admin(value) { return new UserBuilder(this, 1, value); }
    level(value) { return new UserBuilder(this, 2, value); }
    maybeLevel(value) { return new UserBuilder(this, 2, value); }
    note(value) { return new UserBuilder(this, 3, value); }
    maybeNote(value) { return new UserBuilder(this, 3, value); }
    build() { return finish(this); }
  }
  function finish(builder) {
    let step = builder, set0 = 0, twice0 = 0, nameValue, adminValue, levelValue, noteValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: nameValue = value; break;
        case 1: adminValue = value; break;
        case 2: levelValue = value; break;
        case 3: noteValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (twice0 || ~set0 & 3) {
      throw builderError(memberIssues([twice0], [~set0 & 3]));
    }
    let result;
    if (levelValue !== undefined && noteValue !== undefined) result = { name: nameValue, admin: adminValue, level: levelValue, note: noteValue };
    else {
      result = { name: nameValue, admin: adminValue };
      if (levelValue !== undefined) result.level = levelValue;
      if (noteValue !== undefined) result.note = noteValue;
    }
    return result;
  }
  const names = ["name", "admin", "level", "note"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("UserBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new UserBuilder(null, -1, null);
  const start = () => empty;
  return start;
})())

export const ada = ({ name: "Ada", admin: true, level: 3 })
export const from = (name: string, level: number, note: string) =>
  { let result$; return ((result$ = { name: name, admin: false, level: level, note: note }, level !== undefined && note !== undefined || (result$ = userTrim$(result$)), result$)) }
export const maybe = (level?: number, note?: string) =>
  { let result$2; return (level !== undefined && note !== undefined ? { name: "Bo", admin: false, level: level, note: note } : (result$2 = { name: "Bo", admin: false }, level !== undefined && (result$2.level = level), note !== undefined && (result$2.note = note), result$2)) }
