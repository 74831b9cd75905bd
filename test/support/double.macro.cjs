// Another macro, to stand beside ours: `double(2)` becomes `4`.
const { createMacro } = require('babel-plugin-macros')

module.exports = createMacro(({ references, babel }) => {
  for (const { parentPath: call } of references.default) {
    call.replaceWith(babel.types.numericLiteral(call.node.arguments[0].value * 2))
  }
})
