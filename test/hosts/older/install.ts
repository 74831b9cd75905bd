import { installer } from '../support/install.ts'

export default installer(['older', 'between', 'too-old', 'babel-8'])
