/**
 * The types that users see for `twinfold/test-utils`.
 */
export { act } from 'react';
export {
  findAllInRenderedTree,
  findRenderedComponentWithType,
  findRenderedDOMComponentWithClass,
  findRenderedDOMComponentWithTag,
  isCompositeComponent,
  isCompositeComponentWithType,
  isDOMComponent,
  isElement,
  isElementOfType,
  renderIntoDocument,
  scryRenderedComponentsWithType,
  scryRenderedDOMComponentsWithClass,
  scryRenderedDOMComponentsWithTag,
  Simulate,
  type SyntheticEventData,
} from 'react-dom/test-utils';

export declare function isDOMComponentElement(value: unknown): boolean;

export declare const SimulateNative: Record<string, (node: Element, fields?: object) => void>;
