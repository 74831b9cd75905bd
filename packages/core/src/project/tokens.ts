// Pieces of the patterns that search a file's text.

export const LETTER = String.raw`[\w$\u00c0-\u1fff\u3040-\ud7ff]`
export const NAME = `${LETTER}+`
/** Each can match in only one way, so that a search that fails does not try others. */
export const COMMENT = String.raw`/\*[^*]*\*+(?:[^*/][^*]*\*+)*/|//.*(?!.)`
export const STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`
export const TEMPLATE = String.raw`\x60[^\x60\\]*(?:\\[^][^\x60\\]*)*\x60`
/** What may stand between two tokens. */
export const GAP = String.raw`\s*(?:(?:${COMMENT})\s*)*`
