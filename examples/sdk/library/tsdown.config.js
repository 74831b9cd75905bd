import builders from 'builder.macro/rolldown'
import { defineConfig } from 'tsdown'

// builder.macro is a dev dependency, so tsdown copies the types that the SDK needs into its .d.mts file.
export default defineConfig({
  entry: 'src/index.ts',
  plugins: [builders()],
  dts: true,
  deps: { onlyBundle: ['builder.macro'] },
})
