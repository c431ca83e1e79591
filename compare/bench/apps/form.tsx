/**
 * A form of 100 controlled fields. As in most forms, one object holds the values, so a key renders them all.
 */
import React, { useMemo, useState, type ChangeEvent, type ReactNode } from 'react';
import { Button, Checkbox, classes, Icon } from './controls';

type Values = Record<string, string | boolean>;
type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const KINDS = [
  'text',
  'email',
  'select',
  'text',
  'checkbox',
  'number',
  'textarea',
  'tel',
  'checkbox',
  'text',
];
const SIZES = ['small', 'medium', 'large'];
const SECTIONS = Array.from({ length: 10 }, (_, section) =>
  KINDS.map((kind, index) => ({ kind, name: `field-${section}-${index}`, label: `Question ${index + 1}` })),
);
const FIELDS = SECTIONS.flat();
const INITIAL: Values = { checkbox: false, select: 'medium', number: '1', email: 'nobody' };

export function Form() {
  const [values, setValues] = useState<Values>(() =>
    Object.fromEntries(FIELDS.map(({ name, kind }) => [name, INITIAL[kind] ?? ''])),
  );
  const invalid = useMemo(
    () => FIELDS.filter(({ kind, name }) => kind === 'email' && !String(values[name]).includes('@')),
    [values],
  );

  function change({ target }: ChangeEvent<Control>) {
    const value = target.type === 'checkbox' ? (target as HTMLInputElement).checked : target.value;
    setValues((before) => ({ ...before, [target.name]: value }));
  }

  return (
    <form noValidate onSubmit={(event) => event.preventDefault()}>
      <output>Hello, {values[FIELDS[0].name] || 'stranger'}</output>
      {SECTIONS.map((fields, index) => (
        <fieldset key={index}>
          <legend>
            Part {index + 1} of {SECTIONS.length}
          </legend>
          {fields.map((field) => (
            <Field
              key={field.name}
              {...field}
              value={values[field.name]}
              error={invalid.includes(field) ? 'Enter an address.' : undefined}
              onChange={change}
            />
          ))}
        </fieldset>
      ))}
      <Button type="submit" variant="primary" disabled={invalid.length > 0}>
        Send
      </Button>
    </form>
  );
}

interface FieldProps {
  kind: string;
  name: string;
  label: string;
  value: string | boolean;
  error?: string;
  onChange(event: ChangeEvent<Control>): void;
}

function Field({ kind, label, value, error, ...rest }: FieldProps) {
  const [hasFocus, setFocus] = useState(false);
  if (typeof value === 'boolean') {
    return (
      <Checkbox checked={value} {...rest}>
        {label}
      </Checkbox>
    );
  }
  const props = {
    ...rest,
    id: rest.name,
    value,
    onFocus: () => setFocus(true),
    onBlur: () => setFocus(false),
  };
  let control: ReactNode = <input type={kind} placeholder={label} aria-invalid={Boolean(error)} {...props} />;
  if (kind === 'textarea') control = <textarea rows={3} maxLength={200} {...props} />;
  if (kind === 'select') {
    control = (
      <select {...props}>
        {SIZES.map((size) => (
          <option key={size} value={size}>
            {size}
          </option>
        ))}
      </select>
    );
  }
  return (
    <div className={classes('field', hasFocus && 'focused', error && 'invalid')}>
      <label htmlFor={rest.name}>{label}</label>
      {control}
      {kind === 'textarea' && <small>{value.length} of 200</small>}
      {error && (
        <p role="alert">
          <Icon name="warning" /> {error}
        </p>
      )}
    </div>
  );
}
