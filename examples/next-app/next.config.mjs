import { withBuilders } from 'builder.macro/next'

export default withBuilders({ reactStrictMode: true })
