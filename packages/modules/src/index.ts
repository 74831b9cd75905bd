export { optionsFromEnvironment } from './environment.ts'
export { checkModule, expandModule, type Module } from './expand-module.ts'
export { COMPONENT, isBuiltDependency, MACRO_NAME, NODE_MODULES, SCRIPT } from './files.ts'
export { chainMaps, withInlineMap } from './source-maps.ts'
