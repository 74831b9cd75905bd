/** What ends a line in JavaScript, and so in positions and source maps. */
export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g
