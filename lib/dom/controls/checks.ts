/**
 * Development warnings about form controls, nearly all of them about who owns the value.
 */
import type { Props } from '../../element/types';
import { warn } from '../../warnings';

const VALUE_IS_NOT_EDITED = /^(button|checkbox|hidden|image|radio|reset|submit)$/;

export function checkControl(tag: string, props: Props): void {
  if (tag === 'option') {
    if (props.selected != null)
      warn('Set value or defaultValue on the <select>, not selected on an <option>.');
    return;
  }
  if (props.value === null) {
    warn(
      `The value prop of <${tag}> should not be null. Use "" to clear it, or undefined to leave it uncontrolled.`,
    );
  }
  const isFixed = props.onChange || props.readOnly || props.disabled;
  if (!isFixed && !props.onInput && !VALUE_IS_NOT_EDITED.test(props.type))
    checkEditable(tag, props, 'value', 'defaultValue');
  if (!isFixed) checkEditable(tag, props, 'checked', 'defaultChecked');
  checkOneOwner(tag, props, 'value', 'defaultValue');
  checkOneOwner(tag, props, 'checked', 'defaultChecked');

  if (tag === 'textarea' && props.children != null && props.value == null) {
    warn('Set value or defaultValue on a <textarea>, not children.');
  }
  if (tag !== 'select') return;
  for (const name of ['value', 'defaultValue']) {
    if (props[name] == null || Array.isArray(props[name]) === !!props.multiple) continue;
    warn(`The ${name} of a <select> must be an array with multiple, and a single value without it.`);
  }
}

export function checkControlSwitch(previous: Props, props: Props): void {
  if (isControlled(previous) === isControlled(props)) return;
  const change = isControlled(props)
    ? 'an uncontrolled input to be controlled'
    : 'a controlled input to be uncontrolled';
  warn(`A component is changing ${change}. Give it a value that is never undefined or null, or none at all.`);
}

function isControlled(props: Props): boolean {
  return (props.type === 'checkbox' || props.type === 'radio' ? props.checked : props.value) != null;
}

function checkEditable(tag: string, props: Props, name: string, defaultName: string): void {
  if (props[name] == null) return;
  warn(
    `<${tag}> has a ${name} prop and no onChange, so it cannot be edited. Add onChange or readOnly, or use ${defaultName}.`,
  );
}

function checkOneOwner(tag: string, props: Props, name: string, defaultName: string): void {
  if (props[name] === undefined || props[defaultName] === undefined) return;
  warn(
    `<${tag}> has both ${name} and ${defaultName}. It is either controlled or uncontrolled, so remove one.`,
  );
}
