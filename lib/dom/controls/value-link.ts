/**
 * React 15's `valueLink` and `checkedLink`: a `{value, requestChange}` that stands for a value and its
 * `onChange` together.
 */
import type { Props } from '../../element/types';
import type { Control } from './control';

/** The props that a link is short for. */
export function expandLink(props: Props): Props {
  const link = props.valueLink ?? props.checkedLink;
  if (!link) return props;
  const name = props.valueLink ? 'value' : 'checked';
  return { ...props, [name]: link.value, onChange: (event: Props) => link.requestChange(event.target[name]) };
}

/** The same control, for props that may have a link. */
export function withLinks(control: Control): Control {
  return {
    hostProps: control.hostProps,
    mount: (node, props) => control.mount(node, expandLink(props)),
    hydrate: (node, props) => control.hydrate(node, expandLink(props)),
    beforeUpdate: (node, props) => control.beforeUpdate(node, expandLink(props)),
    update: (node, previous, props) => control.update(node, expandLink(previous), expandLink(props)),
  };
}
