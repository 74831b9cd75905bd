;

let lastId = 0
const userDefaultId$ = () => (++lastId);
export const user = (/* @__PURE__ */ ((defaultId) => {
  const cleared = {};
  class UserBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    id(value) { return new UserBuilder(this, 0, value); }
    maybeId(value) { return new UserBuilder(this, 0, value); }
    name(value) { return new UserBuilder(this, 1, value); }
    email(value) { return new UserBuilder(this, 2, value); }
    maybeEmail(value) { return new UserBuilder(this, 2, value); }
    withoutEmail() { return new UserBuilder(this, 2, cleared); }
    build() { return finish(this); }
    buildWith(overrides) { return finish(this, overrides); }
    buildList(count, overrides) {
      if (!Number.isInteger(count) || count < 0) throw builderError([{ message: "the count of a list must be a whole number of at least 0" }]);
      const list = [];
      for (let index = 0; index < count; index++) list.push(finish(this, typeof overrides === "function" ? overrides(index) : overrides));
      return list;
    }
    from(base) {
      let count = 0;
      for (let step = this; step._previous !== null; step = step._previous) count++;
      const copied = Object.create(null);
      for (const name of base ? ["id", "name", "email"] : []) {
        if (name in base) copied[name] = base[name];
      }
      let builder = new UserBuilder(this, 3, count > 0 ? null : copied);
      return builder;
    }
  }
  function finish(builder, overrides) {
    let step = builder, set0 = 0, twice0 = 0, idValue, nameValue, emailValue, copied, isCopyLate;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: idValue = value; break;
        case 1: nameValue = value; break;
        case 2: emailValue = value; break;
        case 3: if (value) copied = value; else isCopyLate = true; continue;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    let emailCleared = emailValue === cleared;
    if (emailCleared) emailValue = undefined;
    if (overrides) {
      let value;
      if ((value = overrides.id) !== undefined) { idValue = value; set0 |= 1; }
      if ((value = overrides.name) !== undefined) { nameValue = value; set0 |= 2; }
      if ("email" in overrides) { emailValue = overrides.email; emailCleared = emailValue === undefined; }
    }
    if (copied) {
      if (idValue === undefined) idValue = copied.id;
      if ((set0 & 2) === 0 && "name" in copied) { nameValue = copied.name; set0 |= 2; }
      if (emailValue === undefined && !emailCleared) emailCleared = (emailValue = copied.email) === undefined;
    }
    if (twice0 || ~set0 & 2 || isCopyLate) {
      const issues = memberIssues([twice0], [~set0 & 2]);
      if (isCopyLate) issues.push({ message: "a copy must be made before any member is set" });
      throw builderError(issues);
    }
    const idSettled = idValue === undefined ? defaultId() : idValue;
    const emailSettled = emailValue === undefined && !emailCleared ? "ada@example.com" : emailValue;
    let result;
    if (emailSettled !== undefined) result = { id: idSettled, name: nameValue, email: emailSettled };
    else {
      result = { id: idSettled, name: nameValue };
    }
    return result;
  }
  const names = ["id", "name", "email"];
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
})(userDefaultId$))

export const ada = ({ id: userDefaultId$(), name: "Ada" })
