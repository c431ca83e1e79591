/**
 * The public types of React 15's API, which React's own types no longer describe.
 */
import type * as React from 'react';
import type { Props, UserValue } from '../element/types';

export interface ClassicInstance<P, S> extends React.Component<P, S> {
  replaceState(state: S, callback?: () => void): void;
  isMounted(): boolean;
  [member: string]: UserValue;
}

export interface ClassicSpec<P, S> extends React.ComponentLifecycle<P, S> {
  mixins?: object[];
  statics?: Props;
  displayName?: string;
  getDefaultProps?(): Partial<P>;
  getInitialState?(): S | null;
  render?(): React.ReactNode;
  [member: string]: UserValue;
}

export declare function createClass<P = Props, S = Props>(
  spec: ClassicSpec<P, S> & ThisType<ClassicInstance<P, S>>,
): React.ComponentClass<P, S> & Props;

export declare function createMixin<T>(mixin: T): T;
export declare const __spread: typeof Object.assign;

type Check = React.Validator<UserValue>;
type Optional = React.Requireable<UserValue>;
type Simple = 'any' | 'array' | 'bigint' | 'bool' | 'func' | 'number' | 'object' | 'string' | 'symbol';

export declare const PropTypes: Record<Simple | 'element' | 'elementType' | 'node', Optional> & {
  arrayOf(check: Check): Optional;
  objectOf(check: Check): Optional;
  instanceOf(Class: abstract new (...args: never[]) => unknown): Optional;
  oneOf(options: readonly unknown[]): Optional;
  oneOfType(checks: readonly Check[]): Optional;
  shape(checks: Record<string, Check>): Optional;
  exact(checks: Record<string, Check>): Optional;
  checkPropTypes(checks: Record<string, Check>, values: Props, location: string, component?: string): void;
};

export declare const DOM: React.ReactDOM;
