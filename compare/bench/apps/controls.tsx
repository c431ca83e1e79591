/**
 * The small design system that the feed and the form share.
 */
import React, { createContext, forwardRef, useContext, type ComponentPropsWithoutRef } from 'react';

export const THEMES = {
  light: { name: 'light', accent: 'navy' },
  dark: { name: 'dark', accent: 'orange' },
};

export const Theme = createContext(THEMES.light);

const PATHS = {
  heart: 'M8 14 2 8a3 3 0 0 1 6-3 3 3 0 0 1 6 3z',
  share: 'M8 10V2M5 5l3-3 3 3M3 9v5h10V9',
  tick: 'm3 8 3 4 7-8',
  warning: 'M8 2 1 14h14zM8 6v4',
};

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

type IconProps = { name: keyof typeof PATHS; size?: number } & ComponentPropsWithoutRef<'svg'>;

export function Icon({ name, size = 16, ...rest }: IconProps) {
  return (
    <svg viewBox="0 0 16 16" width={size} height={size} aria-hidden="true" {...rest}>
      <path d={PATHS[name]} stroke="currentColor" strokeWidth={1.5} strokeLinecap="round" />
    </svg>
  );
}

type ButtonProps = { variant?: string; icon?: IconProps['name'] } & ComponentPropsWithoutRef<'button'>;

export const Button = forwardRef<HTMLButtonElement, ButtonProps>(function Button(
  { variant = 'plain', icon, className, children, ...rest },
  ref,
) {
  const theme = useContext(Theme);
  return (
    <button ref={ref} type="button" className={classes('button', variant, theme.name, className)} {...rest}>
      {icon && <Icon name={icon} fill="none" />}
      {children}
    </button>
  );
});

export function Checkbox({ children, ...rest }: ComponentPropsWithoutRef<'input'>) {
  return (
    <label className="checkbox">
      <input type="checkbox" {...rest} /> {children}
    </label>
  );
}

export function Avatar({ name, size = 32 }: { name: string; size?: number }) {
  const { accent } = useContext(Theme);
  return (
    <span className="avatar" title={name} style={{ width: size, height: size, color: accent }}>
      {name[0].toUpperCase()}
    </span>
  );
}
