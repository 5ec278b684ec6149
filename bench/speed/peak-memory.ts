// Loaded into a command with --import, to tell its peak memory in kB as the last line of its messages.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => console.error(`\n${process.resourceUsage().maxRSS}`));
