import type { Definition } from '../data/definition.ts'
import { hasFinishValue, isOptional } from '../model/members.ts'
import { canMeetRules } from '../model/rules.ts'
import type { Dice } from './dice.ts'
import { drawMethods } from './methods.ts'
import { drawOptions } from './options.ts'
import { addDefaultsInBody, randomTarget } from './target.ts'

/** Rules that no choice of members can meet are a build error. */
function canBeBuilt(definition: Definition) {
  return definition.alternatives.some(({ properties }) => {
    const members = [...properties].filter(([member]) => !hasFinishValue(member))
    const needed = members.filter(([member, property]) => !isOptional(member, property, definition, 'run time'))
    const open = members.filter((entry) => !needed.includes(entry))
    return canMeetRules(
      needed.map(([member]) => member),
      open.map(([member]) => member),
      definition,
    )
  })
}

/** A definition that the macro must accept. */
export function randomDefinition(name: string, dice: Dice): Definition {
  const definition = randomTarget(name, dice)
  drawOptions(definition, dice)
  if (!canBeBuilt(definition)) return randomDefinition(name, dice)
  drawMethods(definition, dice)
  addDefaultsInBody(definition, dice)
  return definition
}
