/**
 * The two ways in which an attribute could turn data into a script: a `javascript:` URL, and the name of an
 * inline handler. The server has no DOM to ask, so both are told from the text alone.
 */
import { propsByEvent } from '../events/names';
import { CUSTOM_PROPERTIES } from '../level';

/** What a browser ignores in a URL: leading controls, and any tab or newline. */
const IGNORED_IN_URL = /^[\0- ]+|[\t\n\r]/g;
/** No script made of these can name anything, or give a string for the browser to show as a page. */
const INERT_TOKENS =
  /void[ (]*('[\w ]*'|"[\w ]*")|(void|undefined|null|true|false|return|function|\d\w*)\b|\[\d*]|[\s;(){}!,-]|\/\*[^]*?\*\/|\/\/[ -$&-~]*$/gy;

/** The events that have no prop. A family is matched by its first or last word, so that its future members are too. */
const OTHER_HANDLERS = new RegExp(
  '^on((animation|autofill|before|composition|content|context|drag|focus|fullscreen|gesture|load|mouse|moz|ms|' +
    'pointer|scroll|select|touch|transition|webkit)[a-z]*|[a-z]*(cancel|capture|change|click|error|input|start|' +
    'update)|activate|blur|command|formdata|(lose)?interest|overscroll|search|securitypolicyviolation)$',
  'i',
);
/** Those of one tag or a few, such as `body`. They matter where an `is` prop makes a custom element of it. */
const BUILT_IN_HANDLERS = /* @__PURE__ */ new RegExp(
  '^on((after|app|device|gamepad|message|page)[a-z]+|[a-z]*(pictureinpicture|rejection)|begin|bounce|dismiss|' +
    'end|finish|location|message|offline|online|popstate|promptaction|promptdismiss|rejectionhandled|' +
    'repeat|show|storage|stream|track|unload|waitingforkey)$',
  'i',
);

/** False for a script that can do nothing, such as `javascript:void 0`. */
export function isScriptUrl(address: string): boolean {
  const match = address.includes(':') && /^javascript:(.*)/is.exec(address.replace(IGNORED_IN_URL, ''));
  return !!match && match[1].replace(/%[0-7][\da-f]/gi, decodeURIComponent).replace(INERT_TOKENS, '') !== '';
}

/** True for `onclick`, and false for `online` or `once`. */
export function isHandlerName(name: string): boolean {
  return isHandlerOfAnyTag(name) || (!CUSTOM_PROPERTIES && BUILT_IN_HANDLERS.test(name));
}

export function isHandlerOfAnyTag(name: string): boolean {
  return /^on/i.test(name) && (propsByEvent.has(name.slice(2).toLowerCase()) || OTHER_HANDLERS.test(name));
}
