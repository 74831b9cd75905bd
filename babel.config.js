// Compiles examples/http-client for `npm start`.
export default {
  presets: [['@babel/preset-typescript', { rewriteImportExtensions: true }]],
  plugins: ['babel-plugin-macros'],
}
