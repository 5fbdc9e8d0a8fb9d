// Each line that ends in "wrong" must fail the type check, and no other.
import { typedSubmit } from 'mortise/frameworks';
import { signup } from '../model';

export default [
  <mt-button variant="danger" size="small" />,
  <mt-textarea rows="3" maxlength={9} />,
  <mt-button variant="dangerous" />, // wrong
  <mt-textarea rows="many" />, // wrong
  <mt-input clearable="no" />, // wrong
  <mt-select options={['a']} />, // wrong
  <mt-dialog on:mt-close={(event) => event.detail.index} />, // wrong
  <mt-form on:mt-submit={typedSubmit(signup, ({ age }) => age.trim())} />, // wrong
];
