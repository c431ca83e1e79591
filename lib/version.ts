/** The level of React's API that Twinfold provides. Libraries test this, so it is not the package's version. */
export const version = '18.3.1';
