/** What every host knows the plugin by. */
export const NAME = 'builder.macro'
