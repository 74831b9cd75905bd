;

const loginCheck$ = (given) => {
  const userValue = "user" in given ? given.user : undefined, passwordValue = "password" in given ? given.password : undefined, tokenValue = "token" in given ? given.token : undefined;
  const issues = [];
  const count0 = (tokenValue !== undefined ? 1 : 0) + (passwordValue !== undefined ? 1 : 0);
  if (count0 < 1 || count0 > 1) issues.push({ message: "exactly 1 of \"token\", \"password\" must be set, not " + count0 });
  const unmet0 = passwordValue !== undefined && !(userValue !== undefined);
  if (unmet0) issues.push({ member: "user", message: "\"password\" requires \"user\"" });
  if (issues.length > 0) throw builderError(issues);
  function builderError(issues) {
    const error = new Error("LoginBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
};
const loginTrim$ = (whole) => {
  const result = {};
  return result;
};
export const login = (/* @__PURE__ */ (() => {
  class LoginBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    user(value) { return new LoginBuilder(this, 0, value); }
    password(value) { return new LoginBuilder(this, 1, value); }
    token(value) { return new LoginBuilder(this, 2, value); }
    build() { return finish(this); }
  }
  function finish(builder) {
    let step = builder, set0 = 0, twice0 = 0, userValue, passwordValue, tokenValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: userValue = value; break;
        case 1: passwordValue = value; break;
        case 2: tokenValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    const count0 = (tokenValue !== undefined ? 1 : 0) + (passwordValue !== undefined ? 1 : 0);
    const unmet0 = passwordValue !== undefined && !(userValue !== undefined);
    if (twice0 || count0 < 1 || count0 > 1 || unmet0) {
      const issues = memberIssues([twice0], [0]);
      if (count0 < 1 || count0 > 1) issues.push({ message: "exactly 1 of \"token\", \"password\" must be set, not " + count0 });
      if (unmet0) issues.push({ member: "user", message: "\"password\" requires \"user\"" });
      throw builderError(issues);
    }
    let result;
    if (userValue !== undefined && passwordValue !== undefined && tokenValue !== undefined) result = { user: userValue, password: passwordValue, token: tokenValue };
    else {
      result = {};
      if (userValue !== undefined) result.user = userValue;
      if (passwordValue !== undefined) result.password = passwordValue;
      if (tokenValue !== undefined) result.token = tokenValue;
    }
    return result;
  }
  const names = ["user", "password", "token"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("LoginBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new LoginBuilder(null, -1, null);
  const start = () => empty;
  return start;
})())

export const byToken = (token: string) => { let result$; return ((token === undefined) && (loginCheck$({ token: token })), (result$ = { token: token }, token !== undefined || (result$ = loginTrim$(result$)), result$)) }
