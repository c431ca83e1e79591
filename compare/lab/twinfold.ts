/**
 * The renderer that the lab's own interface runs on. The name `React` is what JSX compiles to.
 */
import Twinfold from '../../entries/index';

export const React = Twinfold as unknown as typeof import('react') & typeof import('react-dom/client');
