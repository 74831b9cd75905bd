import { installer } from '../support/install.ts'

export default installer(['older', 'too-old', 'babel-8'])
