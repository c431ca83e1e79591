/**
 * What a prop means as an attribute: its name in the DOM, and the text that a value becomes.
 *
 * The client (props.ts) and the string renderer (markup.ts) both ask here, so they cannot disagree. The
 * rules run once for each name, and the answer is kept.
 */
import type { UserValue } from '../element/types';
import { CUSTOM_PROPERTIES, HAS_ACTIONS, NEWER_DOM, REF_IS_A_PROP } from '../level';
import { isHandlerName, isScriptUrl } from './scripts';

export interface Attribute {
  name: string;
  namespace: string | null;
  /** The attribute's text for a value that is not null, or null to leave the attribute out. */
  toText(value: UserValue): string | null;
  /** The attribute gives only the initial state, so the client sets the property instead. */
  isProperty: boolean;
}

/** Props that mean something else to the renderer. */
const RESERVED =
  /^(children|dangerouslySetInnerHTML|default(Value|Checked)|innerHTML|suppress(ContentEditable|Hydration)Warning|style|(value|checked)Link)$/;
const VALID_NAME =
  /^(?![\u0300-\u036f\d.\-\xb7])[\w:.\-\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u3001-\ud7ff]+$/;

const PROPERTY = /^(checked|multiple|muted|selected)$/;
const FLAG =
  /^(allowFullScreen|async|auto(Focus|Play)|controls|default|defer|disable(d|PictureInPicture|RemotePlayback)|formNoValidate|hidden|itemScope|loop|no(Module|Validate)|open|playsInline|readOnly|required|reversed|scoped|seamless)$/;
const TAKES_TRUE_OR_FALSE =
  /^(contentEditable|draggable|spellCheck|value|autoReverse|externalResourcesRequired|focusable|preserveAlpha)$/;
const TAKES_URL = /^(src|(xlink:?)?href|(form)?action|data)$/i;

/** The first words of the attributes that have hyphens. The rest of SVG is in camel case, like its props. */
const HYPHENATED =
  /^(accent|accept|alignment|arabic|baseline|cap|clip(?!PathU)|color|dominant|enable|fill|flood|font|glyph(?!R)|horiz|http|image(?=R)|letter|lighting|marker(?=[EMS])|overline|paint|pointer|rendering|shape|stop|strikethrough|stroke|text(?=[ADR])|underline|unicode|units|v|vector|vert|word|writing|x(?=H))[A-Z]/;
/** An HTML element lowers the case of a name by itself, but an SVG element does not. */
const LOWER_CASE = /^(contentEditable|crossOrigin|formAction|rowSpan|spellCheck|tabIndex)$/;

/** Names can come from data, and a server runs for a long time. */
export const MOST_NAMES_KEPT = 2000;

const builtIn = new Map<string, Attribute | null>();
const onCustomElements = new Map<string, Attribute | null>();

/** Null for a prop that never becomes an attribute. */
export function getAttribute(prop: string, custom: boolean): Attribute | null {
  const known = custom ? onCustomElements : builtIn;
  let attribute = known.get(prop);
  if (attribute === undefined) {
    // As in React, only a custom element may have an attribute such as `online`.
    const isHandler = custom ? isHandlerName(prop) : /^on./i.test(prop);
    attribute =
      isHandler || RESERVED.test(prop) || (REF_IS_A_PROP && prop === 'ref') || !VALID_NAME.test(prop)
        ? null
        : describeAttribute(prop, custom);
    if (known.size < MOST_NAMES_KEPT) known.set(prop, attribute);
  }
  return attribute;
}

function describeAttribute(prop: string, custom: boolean): Attribute {
  const name = custom && !(CUSTOM_PROPERTIES && prop === 'className') ? prop : attributeName(prop);
  const prefix = name !== prop && /^(xlink|xml):/.exec(name);
  const convert = custom ? (CUSTOM_PROPERTIES ? customText : anyText) : converterFor(prop);
  return {
    name,
    namespace: prefix
      ? `http://www.w3.org/${prefix[1] === 'xml' ? 'XML/1998/namespace' : '1999/xlink'}`
      : null,
    toText:
      HAS_ACTIONS && !custom && /^(action|formAction)$/.test(prop)
        ? actionText
        : TAKES_URL.test(prop)
          ? (value) => withoutScript(convert(value))
          : convert,
    isProperty: !custom && PROPERTY.test(prop),
  };
}

function attributeName(prop: string): string {
  if (prop === 'className') return 'class';
  if (prop === 'htmlFor') return 'for';
  if (/^(xlink|xml|xmlns)[A-Z]/.test(prop)) return prop.replace(/[A-Z]/, ':$&').toLowerCase();
  if (HYPHENATED.test(prop) || (NEWER_DOM && prop === 'transformOrigin')) return hyphenate(prop);
  if (NEWER_DOM) return /^(autoFocus|crossOrigin|tabIndex)$/.test(prop) ? prop.toLowerCase() : prop;
  return FLAG.test(prop) || LOWER_CASE.test(prop) ? prop.toLowerCase() : prop;
}

/** A browser would fetch the page itself for an empty address. Only a link may mean that. */
export function isEmptyUrl(type: string, prop: string, value: unknown): boolean {
  return value === '' && (prop === 'href' ? type !== 'a' : prop === (type === 'object' ? 'data' : 'src'));
}

export function hyphenate(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

function converterFor(prop: string): Attribute['toText'] {
  if (FLAG.test(prop) || PROPERTY.test(prop) || (NEWER_DOM && prop === 'inert'))
    return (value) => (value && isData(value) ? '' : null);
  if (TAKES_TRUE_OR_FALSE.test(prop) || /^(data|aria)-/i.test(prop)) return anyText;
  if (/^(capture|download)$/.test(prop)) return (value) => (value === true ? '' : text(value));
  if (/^(cols|rows|size|span)$/.test(prop))
    return (value) => (isData(value) && value >= 1 ? text(value) : null);
  if (/^(rowSpan|start)$/.test(prop)) return (value) => (isData(value) && !isNaN(value) ? text(value) : null);
  return text;
}

/** Functions and symbols have no text that anyone would want on a page. */
export function isData(value: unknown): boolean {
  return typeof value !== 'function' && typeof value !== 'symbol';
}

function anyText(value: unknown): string | null {
  return isData(value) ? '' + value : null;
}

function customText(value: unknown): string | null {
  return value === true ? '' : typeof value === 'object' ? null : text(value);
}

function text(value: unknown): string | null {
  return typeof value === 'string' ? value : typeof value === 'boolean' ? null : anyText(value);
}

/** With no address, a form whose function is not called would load the page again, its fields in the URL. */
function actionText(value: unknown): string | null {
  return typeof value === 'function'
    ? "javascript:throw new Error('A form was submitted without its action function.')"
    : withoutScript(text(value));
}

function withoutScript(address: string | null): string | null {
  return address !== null && isScriptUrl(address)
    ? "javascript:throw new Error('Twinfold blocked a javascript: URL.')"
    : address;
}
