#!/usr/bin/env node
import { main } from './main';

// A reader such as `head` may close the pipe before the report is out. That is not an error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await main(process.argv.slice(2));
