/**
 * What is special about a tag, worked out once for each name so that engines only read fields.
 */
import { DEV } from '../dev';
import type { Props } from '../element/types';
import { ownEventsOf } from '../events/names';
import { CUSTOM_PROPERTIES, HAS_ACTIONS, NEWER_DOM } from '../level';
import type { Control } from './controls/control';
import { input } from './controls/input';
import { option } from './controls/option';
import { select } from './controls/select';
import { textarea } from './controls/textarea';
import { withLinks } from './controls/value-link';

export type { Control };

export interface Tag {
  name: string;
  /** A custom element takes its props as attributes, under the names that they were given. */
  custom: boolean;
  isVoid: boolean;
  control: Control | null;
  /** The props to write, in order, for a tag that does not take them as they come. */
  hostProps: ((props: Props) => Props) | null;
  /** The events that it fires and that do not bubble. */
  ownEvents: string[];
  /** Whether it has any of those, or may have an action or a custom `change`: events need it with no handler too. */
  hasOwnEvents: boolean;
  /** Set once the name has been checked for use in markup. */
  hasValidName?: true;
}

const VALID_NAME = /^[a-zA-Z][\w:.\-\xb7\xc0-\xd6\xd8-\xf6\xf8-\u1fff\u3001-\udfff]*$/;
const VOID = /^(area|base|br|col|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;
/** SVG and MathML had these names before a hyphen came to mean a custom element. */
const BUILT_IN_WITH_HYPHEN =
  /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/;

const controls = new Map(
  Object.entries({
    input: withLinks(input),
    option,
    select: withLinks(select),
    textarea: withLinks(textarea),
  }),
);
const tags = new Map<string, Tag>();

export function getTag(name: string): Tag {
  return tags.get(name) ?? describeTag(name);
}

export function isFormControl(node: Element): boolean {
  return /^(button|input|select|textarea)$/.test(node.localName);
}

/** The HTML parser drops a newline that comes straight after the opening tag of these. */
export function eatsNewline({ name }: Tag): boolean {
  return name === 'pre' || name === 'listing' || name === 'textarea';
}

export function assertValidProps(tag: Tag, props: Props): void {
  const html = props.dangerouslySetInnerHTML;
  if (tag.isVoid && (html ?? props.children) != null) {
    refuse(tag, 'is a void element, so it takes no children or dangerouslySetInnerHTML');
  }
  if (html != null) {
    if (props.children != null) refuse(tag, 'takes children or dangerouslySetInnerHTML, but not both');
    if (tag.name === 'textarea') refuse(tag, 'takes value or defaultValue, not dangerouslySetInnerHTML');
    if (typeof html !== 'object' || !('__html' in html)) {
      refuse(tag, 'needs dangerouslySetInnerHTML in the form {__html: markup}');
    }
  }
  if (props.style != null && typeof props.style !== 'object') {
    refuse(tag, `needs an object as its style prop, not a ${typeof props.style}`);
  }
}

/** The DOM refuses a bad name by itself, but markup would not. */
export function assertValidName(name: string): true {
  if (VALID_NAME.test(name)) return true;
  throw new Error(`Invalid tag name ${JSON.stringify(name)}.`);
}

function describeTag(name: string): Tag {
  if (DEV) assertValidName(name);
  const ownEvents = ownEventsOf(name);
  const custom = name.includes('-') && !BUILT_IN_WITH_HYPHEN.test(name);
  const tag: Tag = {
    name,
    custom,
    isVoid: VOID.test(name),
    control: controls.get(name) ?? null,
    hostProps: name === 'img' ? sourceLast : (controls.get(name)?.hostProps ?? null),
    ownEvents,
    hasOwnEvents:
      ownEvents.length > 0 || (HAS_ACTIONS && /^(form|button)$/.test(name)) || (CUSTOM_PROPERTIES && custom),
  };
  tags.set(name, tag);
  return tag;
}

/** A browser may start to fetch an image as soon as it has a source, so what steers the fetch goes first. */
function sourceLast(props: Props): Props {
  if (!(
    NEWER_DOM ||
    props.loading ||
    props.sizes ||
    props.srcSet ||
    props.referrerPolicy ||
    props.crossOrigin != null
  ))
    return props;
  const { srcSet, src, ...rest } = props;
  return { ...rest, srcSet, src };
}

function refuse(tag: Tag, reason: string): never {
  throw new Error(`<${tag.name}> ${reason}.`);
}
