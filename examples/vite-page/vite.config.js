import builders from 'builder.macro/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [builders()] })
