/**
 * The page's own timer, taken before an app's seal puts its clock in that place.
 */
export const startTimer = window.setTimeout.bind(window);
