/**
 * Light or dark: the system's choice, until the visitor makes their own.
 */
import { loadSetting, saveSetting } from '../model/drafts';

export function applyStoredTheme(): void {
  const theme = loadSetting('theme');
  if (theme === 'light' || theme === 'dark') document.documentElement.style.colorScheme = theme;
}

export function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme
    ? style.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
  saveSetting('theme', style.colorScheme);
}
