function notExpanded(name: string): Error {
  return new Error(
    [
      `${name}() was called at run time, so builder.macro did not expand this file. Turn it on in the tool that compiles the file:`,
      "  Babel:     add 'babel-plugin-macros' or 'builder.macro/babel' to `plugins`",
      "  SWC:       import `transform` from 'builder.macro/swc' in place of '@swc/core'",
      "  a bundler: add its plugin, such as 'builder.macro/vite' (also /rollup, /rolldown, /esbuild, /webpack, /rspack, /bun, /next)",
      "  Jest:      set `transform` to 'builder.macro/jest'",
      '  Node:      run `node --import builder.macro/register`',
    ].join('\n'),
  )
}

export function builder(..._args: unknown[]): never {
  throw notExpanded('builder')
}

export function defineBuilder(..._args: unknown[]): never {
  throw notExpanded('defineBuilder')
}

export default builder
