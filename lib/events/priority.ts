/**
 * How urgent the updates made during an event are.
 *
 * Each discrete event is a separate act of the user's, and must see the result of the one before. Of a
 * stream of continuous events, only the latest matters.
 */
import { ContinuousPriority, DefaultPriority, DiscretePriority, type Priority } from '../batching';
import { NEWER_DOM } from '../level';

const DISCRETE =
  /^((aux|dbl)?click|(before)?input|blur|cancel|(fullscreen|hash|rate|selection|volume)?change|close|composition.+|contextmenu|copy|cut|drag(end|start)|drop|focus(in|out)?|invalid|key(down|press|up)|(mouse|pointer|touch)(cancel|down|end|start|up)|paste|pause|play|popstate|reset|resize|seeked|select(start)?|submit|textInput)$/;
const CONTINUOUS = /^((drag|mouse|pointer|touch)(enter|exit|leave|move|out|over)|drag|scroll|toggle|wheel)$/;

export function getEventPriority(type: string): Priority {
  return DISCRETE.test(type) || (NEWER_DOM && type.endsWith('toggle'))
    ? DiscretePriority
    : CONTINUOUS.test(type)
      ? ContinuousPriority
      : DefaultPriority;
}
