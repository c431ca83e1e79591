/**
 * Level 19 has the names of the functions that resume a render, so that code which imports them still loads.
 *
 * Counterpart: none.
 */
export function resume(): never {
  throw new Error(
    'Twinfold cannot resume a render, and its prerender postpones nothing. ' +
      'Render the page again with renderToPipeableStream or renderToReadableStream.',
  );
}

export { resume as resumeToPipeableStream };
