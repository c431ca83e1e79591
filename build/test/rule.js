/**
 * The rule at the top of build/internal-names.txt, as code.
 */
import { ENTRY_SOURCES } from '../entries.mjs';
import { findOwners } from './name-uses.js';

/** What users, their libraries or another copy of Twinfold can see. Tables whose keys are data count too. */
const VISIBLE = [
  /^platform$/,
  /^entries\//,
  /^fiber\/server\/((api|static)\.ts#|request\.ts#Failure$)/,
  /^lib\/(api|api-19|internals-19|engine|roots|server|shared)\.ts#/,
  /^lib\/(test-utils|typings)\//,
  /^lib\/element\/(types|element|special|children|jsx)\.ts#/,
  /^lib\/component\/(component|create-class)\.ts#/,
  /^lib\/component\/prop-types\.ts#createInertValidators$/,
  /^lib\/hooks\/(dispatcher|public)(-19)?\.ts#/,
  /^lib\/hooks\/use\.ts#Thenable$/,
  /^lib\/component\/(context-bridge\.ts#|reporting\.ts#reportGlobally$)/,
  /^lib\/actions\/(actions\.ts#Actions|form-status\.ts#FormStatus)$/,
  /^lib\/document\/(hints\.ts#|resources\.ts#Resource$)/,
  /^lib\/events\/(synthetic|keyboard|names|simulate)\.ts#/,
  /^lib\/dom\/(controls\/tracker\.ts#|tags\.ts#controls$)/,
];

/** Maps every property name in the library to the reasons why it must keep its spelling. */
export function findObjections() {
  const objections = new Map();
  for (const [name, owners] of findOwners(ENTRY_SOURCES)) {
    objections.set(
      name,
      [...owners].filter((owner) => isObjection(owner, name)),
    );
  }
  return objections;
}

function isObjection(owner, name) {
  if (name === 'root' && owner.startsWith('lib/roots.ts')) return false; // Its private record of a container.
  if (!owner.startsWith('untyped')) return VISIBLE.some((pattern) => pattern.test(owner));
  // Production builds hold no tracing, and name their inert validators in strings.
  if (/^(node|element)$/.test(name) && owner.endsWith('/prop-types.ts')) return false;
  return !owner.endsWith('/trace.ts');
}
