/**
 * Development warnings about the props of a host element. Production builds hold none of this.
 */
import { isText } from '../element/child';
import { USE_19 } from '../element/other-level';
import type { Props } from '../element/types';
import { eventsByProp } from '../events/names';
import { HAS_ACTIONS, HAS_ADDED_HOOKS, NEWER_DOM, REF_IS_A_PROP } from '../level';
import { warn } from '../warnings';
import { getAttribute, isData, isEmptyUrl } from './attributes';
import { checkControl } from './controls/checks';
import { asParsed, isLeftToServer } from './hydration';
import { checkTextNesting } from './nesting';
import { isScriptUrl } from './scripts';
import { isAriaAttribute, usualSpelling } from './spellings';
import { setStyle, styleAttribute } from './styles';
import type { Tag } from './tags';

export { checkNesting, checkTextNesting, rootNesting, type Nesting } from './nesting';

const NOT_ATTRIBUTES =
  /^(children|dangerouslySetInnerHTML|default(Value|Checked)|suppress(ContentEditable|Hydration)Warning|style|(value|checked)Link)$/;

const ACTION_PROPS: Props = { form: 'action', button: 'formAction', input: 'formAction' };

export function checkProps(tag: Tag, props: Props): void {
  const custom = tag.custom;
  for (const [name, value] of Object.entries(props)) {
    if (value == null || NOT_ATTRIBUTES.test(name) || (REF_IS_A_PROP && name === 'ref')) continue;
    if (HAS_ACTIONS && typeof value === 'function' && name === ACTION_PROPS[tag.name]) continue;
    const problem = eventsByProp.has(name)
      ? listenerProblem(value)
      : custom
        ? null
        : NEWER_DOM && isEmptyUrl(tag.name, name, value)
          ? 'is an empty string, and is left out. Pass null, or do not render the element.'
          : (nameProblem(name, value) ?? valueProblem(name, value));
    if (problem) warn(`The prop \`${name}\` of <${tag.name}> ${problem}`);
  }
  if (typeof props.style === 'object') for (const name in props.style) checkStyle(name, props.style[name]);
  if (isText(props.children)) checkTextNesting({ parent: tag.name, open: [] }, '' + props.children);
  if (tag.control !== null) checkControl(tag.name, props);
  if (props.contentEditable && props.children != null && !props.suppressContentEditableWarning) {
    warn(
      `<${tag.name}> is contentEditable and has children, which the user's edits can remove or duplicate. ` +
        'Add suppressContentEditableWarning if you take care of that.',
    );
  }
}

/** Hydration leaves attributes as the server wrote them, so a difference would otherwise go unnoticed. */
export function checkHydratedProps(node: Element, tag: Tag, props: Props): void {
  if (props.suppressHydrationWarning) return;
  const extra = new Set(node.getAttributeNames().map((name) => name.toLowerCase()));
  const compare = (name: string, server: string | null, client: string | null) => {
    if ((server && asParsed(server)) === (client && asParsed(client))) return;
    const [found, wanted] = [server, client].map((text) => JSON.stringify(text));
    warn(`The prop \`${name}\` of <${tag.name}> did not match. Server: ${found} Client: ${wanted}`);
  };

  for (const [name, value] of Object.entries(props)) {
    const attribute = getAttribute(name, tag.custom);
    if (value == null || attribute === null || /^(value|checked|selected)$/.test(name)) continue;
    if (NEWER_DOM && !tag.custom && isEmptyUrl(tag.name, name, value)) continue;
    extra.delete(attribute.name.toLowerCase());
    if (HAS_ACTIONS && isLeftToServer(name, props)) continue;
    const [server, client] = [node.getAttribute(attribute.name), attribute.toText(value)];
    const isFlag = client === '' && value !== '' && server !== null;
    if (!isFlag) compare(name, server, client);
  }
  if (props.style != null) {
    extra.delete('style');
    const [server, client] = [node.getAttribute('style') ?? '', styleAttribute(props.style)];
    if (!hasStyle(node, props.style)) compare('style', server, client);
  }

  const names = [...extra].filter(
    (name) => !/^(data-react(root|id|-checksum)|value|checked|selected)$/.test(name),
  );
  if (names.length > 0) warn(`<${tag.name}> has extra attributes from the server: ${names.join(', ')}.`);
}

function listenerProblem(value: unknown): string | null {
  if (typeof value === 'function') return null;
  if (value === false)
    return 'is false. For a listener that may be absent, write `condition ? listener : undefined`.';
  return `must be a function, not a ${typeof value}.`;
}

function nameProblem(name: string, value: unknown): string | null {
  if (!HAS_ADDED_HOOKS && /^(action|formAction)$/.test(name) && typeof value === 'function')
    return `is a function, which ${USE_19}`;
  const usual = usualSpelling(name);
  if (usual !== undefined) return usual === name ? null : `is misspelt. Did you mean \`${usual}\`?`;
  if (/^onfocus(in|out)$/i.test(name)) return 'is not needed: onFocus and onBlur bubble.';
  if (/^on./i.test(name)) return 'is not a known event handler, and is ignored.';
  if (name === 'innerHTML') return 'is ignored. Use dangerouslySetInnerHTML.';
  if (getAttribute(name, false) === null) return 'is not a valid attribute name, and is ignored.';
  if (/^aria(-|[A-Z]|$)/.test(name)) {
    const attribute = `aria-${name.replace(/^aria-?/, '').toLowerCase()}`;
    if (!isAriaAttribute(attribute)) return 'is not an ARIA attribute.';
    return attribute === name ? null : `is misspelt. Did you mean \`${attribute}\`?`;
  }
  if (name === name.toLowerCase() || !isData(value)) return null;
  return `is not a DOM attribute. Spell it \`${name.toLowerCase()}\` if you want it on the element, or do not pass it on.`;
}

function valueProblem(name: string, value: unknown): string | null {
  const { toText } = getAttribute(name, false)!;
  if (NEWER_DOM && name === 'inert' && value === '')
    return 'is an empty string, which turns it off. Pass true.';
  if (!NEWER_DOM && name === 'inert' && value === true) return `is true, which ${USE_19} Or pass "".`;
  if (Number.isNaN(value)) return 'is NaN.';
  if (!isData(value)) return `is a ${typeof value}, which an attribute cannot hold.`;
  if (typeof value === 'boolean' && toText(true) === null) {
    return `is not a boolean attribute, so ${value} is left out. Pass a string, or undefined.`;
  }
  if ((value === 'false' || value === 'true') && toText(value) === '') {
    return `is a boolean attribute, so the string "${value}" turns it on. Did you mean ${name}={${value}}?`;
  }
  if (typeof value === 'string' && isScriptUrl(value) && toText(value) !== value) {
    return 'is a javascript: URL, and was blocked. Use an event handler.';
  }
  return null;
}

function checkStyle(name: string, value: unknown): void {
  if (name.startsWith('--')) return;
  const usual = name
    .replace(/^-ms-/, 'ms-')
    .replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
    .replace(/^(webkit|moz|o)(?=[A-Z])/, (prefix) => prefix[0].toUpperCase() + prefix.slice(1));
  if (usual !== name) warn(`The style \`${name}\` is misspelt. Did you mean \`${usual}\`?`);
  else if (typeof value === 'number' && !Number.isFinite(value)) warn(`The style \`${name}\` is ${value}.`);
  else if (typeof value === 'string' && /;\s*$/.test(value))
    warn(`The style \`${name}\` should not end in a semicolon.`);
}

/** Compares the parsed styles, since React 15 and 18 write the same style in different ways. */
function hasStyle(node: Element, style: Props): boolean {
  const probe = node.ownerDocument.createElement('div');
  for (const name of Object.keys(style)) setStyle(probe, name, style[name]);
  return probe.style.cssText === (node as HTMLElement).style?.cssText;
}
