import { withBuilders } from './next.ts'

/** What `require('builder.macro/next')` gives: the function, which also has itself under its name. */
export default Object.assign(withBuilders, { withBuilders })
