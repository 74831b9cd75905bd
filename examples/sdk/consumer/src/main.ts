import { email } from 'mail-sdk'

const welcome = email().from('shop@example.com').subject('Welcome')

console.log(welcome.to('ada@example.com').text('Hello!').format())

export function mistakes() {
  // @ts-expect-error There is no recipient.
  welcome.text('Hello!').format()
  // @ts-expect-error The body is text or HTML, not both.
  welcome.text('Hello!').html('<p>Hello!</p>')
}
