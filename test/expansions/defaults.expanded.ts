;

let lastId = 0
const postDefaultId$ = () => (++lastId);
const postDeriveSlug$ = ({ title }) => title.toLowerCase();
const postComputeSize$ = ({ slug }) => slug.length;
export const post = (/* @__PURE__ */ ((defaultId, deriveSlug, computeSize) => {
  class PostBuilder {
    constructor(previous, slot, value) {
      this._previous = previous;
      this._slot = slot;
      this._value = value;
    }
    id(value) { return new PostBuilder(this, 0, value); }
    maybeId(value) { return new PostBuilder(this, 0, value); }
    title(value) { return new PostBuilder(this, 1, value); }
    slug(value) { return new PostBuilder(this, 2, value); }
    maybeSlug(value) { return new PostBuilder(this, 2, value); }
    draft(value) { return new PostBuilder(this, 4, arguments.length > 0 ? value : true); }
    maybeDraft(value) { return new PostBuilder(this, 4, value); }
    tags(value) { return new PostBuilder(this, 5, value); }
    maybeTags(value) { return new PostBuilder(this, 5, value); }
    build() { return finish(this); }
  }
  function finish(builder) {
    let step = builder, set0 = 0, twice0 = 0, idValue, titleValue, slugValue, sizeValue, draftValue, tagsValue;
    for (; step._previous !== null; step = step._previous) {
      const slot = step._slot, value = step._value;
      switch (slot) {
        case 0: idValue = value; break;
        case 1: titleValue = value; break;
        case 2: slugValue = value; break;
        case 3: sizeValue = value; break;
        case 4: draftValue = value; break;
        case 5: tagsValue = value; break;
      }
      twice0 |= set0 & 1 << slot; set0 |= 1 << slot;
    }
    if (twice0 || ~set0 & 2) {
      throw builderError(memberIssues([twice0], [~set0 & 2]));
    }
    const idSettled = idValue === undefined ? defaultId() : idValue;
    const tagsSettled = tagsValue === undefined ? [] : tagsValue;
    const draftSettled = draftValue === undefined ? false : draftValue;
    const slugSettled = slugValue === undefined ? deriveSlug({ title: titleValue }) : slugValue;
    const sizeSettled = computeSize({ slug: slugSettled });
    return { id: idSettled, title: titleValue, slug: slugSettled, size: sizeSettled, draft: draftSettled, tags: tagsSettled };
  }
  const names = ["id", "title", "slug", "size", "draft", "tags"];
  const memberIssues = (twice, missing) => names.flatMap((member, slot) => {
    const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";
    return problem ? { member, message: `"${member}" is ${problem}` } : [];
  });
  function builderError(issues) {
    const error = new Error("PostBuilder: " + issues.map((issue) => issue.message).join("; "));
    error.name = "BuilderError";
    error.issues = issues;
    return error;
  }
  const empty = new PostBuilder(null, -1, null);
  const start = () => empty;
  return start;
})(postDefaultId$, postDeriveSlug$, postComputeSize$))

export const hello = (((id$, tags$, slug$) => (id$ = postDefaultId$(), tags$ = [], slug$ = postDeriveSlug$({ title: "Hello" }), { id: id$, title: "Hello", slug: slug$, size: postComputeSize$({ slug: slug$ }), draft: true, tags: tags$ }))())
