;

type Payment = { via: 'card'; card_number: string; v: 1 } | { via: 'bank'; iban: string; v: 1 }
const paymentCheck$ = /* @__PURE__ */ (() => {
  const alternatives = [
    { needs: [0, 1], takes: [0, 1, 3], literals: [{ slot: 0, allowed: ["card"] }, { slot: 3, allowed: [1, undefined] }] },
    { needs: [0, 2], takes: [0, 2, 3], literals: [{ slot: 0, allowed: ["bank"] }, { slot: 3, allowed: [1, undefined] }] },
  ];
  function fitting(table, values, set) {
    const count = values.reduce((sum, value) => (value !== undefined ? sum + 1 : sum), 0);
    return table.find(({ needs, takes, literals }) =>
      literals.every(({ slot, allowed }) => allowed.includes(values[slot])) &&
      needs.every((slot) => values[slot] !== undefined || set[slot >> 5] & 1 << slot) &&
      takes.reduce((sum, slot) => (values[slot] !== undefined ? sum + 1 : sum), 0) === count);
  }
  function misfits(table, values, set) {
    let nearest = null;
    for (const { needs, takes, literals } of table) {
      const found = { distance: 0, issues: [] };
      names.forEach((member, slot) => {
        const add = (weight, words) => { found.distance += weight; found.issues.push({ member, message: `"${member}" ${words}` }); };
        const allowed = literals.find((each) => each.slot === slot)?.allowed;
        const spelled = allowed?.map((each) => (typeof each === "string" ? `"${each}"` : "" + each));
        if (needs.includes(slot) && !(values[slot] !== undefined || set[slot >> 5] & 1 << slot && (allowed?.includes(undefined) ?? true))) add(1, "is missing");
        else if (values[slot] !== undefined && !takes.includes(slot)) add(10000, "is not allowed in the nearest alternative");
        else if (allowed && !allowed.includes(values[slot])) add(100000000, `must be ${spelled.join(" or ")} in the nearest alternative`);
      });
      if (!nearest || found.distance < nearest.distance) nearest = found;
    }
    return nearest.issues;
  }
  const names = ["via", "card_number", "iban", "v"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("PaymentBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  return (given) => {
    const viaValue = "via" in given ? given.via : undefined, cardNumberValue = "card_number" in given ? given.card_number : undefined, ibanValue = "iban" in given ? given.iban : undefined, vValue = "v" in given ? given.v : undefined;
    let set0 = 0, twice0 = 0;
    if ("via" in given) set0 |= 1;
    if ("card_number" in given) set0 |= 2;
    if ("iban" in given) set0 |= 4;
    if ("v" in given) set0 |= 8;
    let alternative = fitting(alternatives, [viaValue, cardNumberValue, ibanValue, vValue], [set0]);
    if (twice0 || !alternative) {
      const issues = memberIssues([twice0], [0]);
      if (!alternative) issues.push(...misfits(alternatives, [viaValue, cardNumberValue, ibanValue, vValue], [set0]));
      throw builderError(issues);
    }
    return alternative;
  };
})();
export const payment = (/* @__PURE__ */ (() => {
  class PaymentBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    via(value) { return new PaymentBuilder(this, 0, value); }
    card() { return new PaymentBuilder(this, 0, "card"); }
    bank() { return new PaymentBuilder(this, 0, "bank"); }
    cardNumber(value) { return new PaymentBuilder(this, 1, value); }
    iban(value) { return new PaymentBuilder(this, 2, value); }
    build() { return finish(this); }
  }
  function finish(builder) {
    let step = builder, set0 = 0, twice0 = 0, viaValue, cardNumberValue, ibanValue, vValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: viaValue = value; break;
        case 1: cardNumberValue = value; break;
        case 2: ibanValue = value; break;
        case 3: vValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    let alternative = fitting(alternatives, [viaValue, cardNumberValue, ibanValue, vValue], [set0]);
    if (twice0 || !alternative) {
      const issues = memberIssues([twice0], [0]);
      if (!alternative) issues.push(...misfits(alternatives, [viaValue, cardNumberValue, ibanValue, vValue], [set0]));
      throw builderError(issues);
    }
    const result = { via: viaValue };
    if ((cardNumberValue !== undefined || alternative.needs.includes(1))) result.card_number = cardNumberValue;
    if ((ibanValue !== undefined || alternative.needs.includes(2))) result.iban = ibanValue;
    result.v = 1;
    return result;
  }
  const alternatives = [
    { needs: [0, 1], takes: [0, 1, 3], literals: [{ slot: 0, allowed: ["card"] }, { slot: 3, allowed: [1, undefined] }] },
    { needs: [0, 2], takes: [0, 2, 3], literals: [{ slot: 0, allowed: ["bank"] }, { slot: 3, allowed: [1, undefined] }] },
  ];
  function fitting(table, values, set) {
    const count = values.reduce((sum, value) => (value !== undefined ? sum + 1 : sum), 0);
    return table.find(({ needs, takes, literals }) =>
      literals.every(({ slot, allowed }) => allowed.includes(values[slot])) &&
      needs.every((slot) => values[slot] !== undefined || set[slot >> 5] & 1 << slot) &&
      takes.reduce((sum, slot) => (values[slot] !== undefined ? sum + 1 : sum), 0) === count);
  }
  function misfits(table, values, set) {
    let nearest = null;
    for (const { needs, takes, literals } of table) {
      const found = { distance: 0, issues: [] };
      names.forEach((member, slot) => {
        const add = (weight, words) => { found.distance += weight; found.issues.push({ member, message: `"${member}" ${words}` }); };
        const allowed = literals.find((each) => each.slot === slot)?.allowed;
        const spelled = allowed?.map((each) => (typeof each === "string" ? `"${each}"` : "" + each));
        if (needs.includes(slot) && !(values[slot] !== undefined || set[slot >> 5] & 1 << slot && (allowed?.includes(undefined) ?? true))) add(1, "is missing");
        else if (values[slot] !== undefined && !takes.includes(slot)) add(10000, "is not allowed in the nearest alternative");
        else if (allowed && !allowed.includes(values[slot])) add(100000000, `must be ${spelled.join(" or ")} in the nearest alternative`);
      });
      if (!nearest || found.distance < nearest.distance) nearest = found;
    }
    return nearest.issues;
  }
  const names = ["via", "card_number", "iban", "v"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("PaymentBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new PaymentBuilder(null, -1, null);
  const start = () => empty;
  return start;
})())

export const byCard = (number: string) => ({ via: "card", card_number: number, v: 1 })
export const byBank = (via: 'bank', iban: string) => (((via !== "bank")) && (paymentCheck$({ v: 1, via: via, iban: iban })), { via: via, iban: iban, v: 1 })
