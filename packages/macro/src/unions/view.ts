import type { AnyDefinition, Definition } from '../definition.ts'
import type { AnyExtras, Extras } from '../extras.ts'
import type { Omitting } from '../roles.ts'
import type { AllBoxes, AnyAlternative, Merge } from './alternatives.ts'

/** The definition `D` as if its type had just the members of the alternatives `Among`. A builder has its methods. */
export interface View<in out D extends AnyDefinition, in out Among extends AnyAlternative>
  extends Definition<Merge<Among>, D['result'], D['finisher'], D['settings'] & { view: Told<D, Among> }> {
  possible: Among
  /** For each member, what `Differs` if its value matters. With overrides or a base, all the alternatives count. */
  rivals: (D['uses'] & ('buildWith' | 'buildList' | 'from') extends never ? AllBoxes<Among> : D['boxes']) &
    D['differing']
  allEntries: this['further'] extends 'nothing' ? this['entries'] : this['entries'] & EntriesOf<Extras<this>>
}

export type AnyView = AnyDefinition & Record<'possible' | 'rivals' | 'allEntries', any>

/** What a view cannot tell from its merged type, or only at a cost. */
interface Told<in out D extends AnyDefinition, in out Among extends AnyAlternative> {
  required: Omitting<D, Among['members'], Among['optional']>
  mixed: D['mixed']
  emptied: D['emptied'] & D['filledInAll']
}

type EntriesOf<X extends AnyExtras> = X extends unknown ? X['entries'] : never
