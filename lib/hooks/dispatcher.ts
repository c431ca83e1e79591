/**
 * The hook implementations, as the one object that is made current while a component renders.
 */
import { useTransition as useActionTransition } from '../actions/transitions';
import { HAS_ACTIONS, HAS_ADDED_HOOKS } from '../level';
import { addedHooks } from './dispatcher-19';
import { useEffect, useImperativeHandle, useInsertionEffect, useLayoutEffect } from './effects';
import { useSyncExternalStore } from './external-store';
import { useReducer, useState } from './state';
import { useDeferredValue, useTransition } from './transitions';
import { useCallback, useContext, useId, useMemo, useRef } from './values';

export const dispatcher = {
  readContext: useContext,
  useCallback,
  useContext,
  useDebugValue(): void {}, // Only developer tools would show it.
  useDeferredValue,
  useEffect,
  useId,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
  useSyncExternalStore,
  useTransition: HAS_ACTIONS ? useActionTransition : useTransition,
};

if (HAS_ADDED_HOOKS) Object.assign(dispatcher, addedHooks);
