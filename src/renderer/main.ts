import '@fontsource-variable/inter/wght.css';
import { mount } from 'svelte';
import { z } from 'zod';
import App from './frame/App.svelte';
import './tokens.css';
import './elements.css';

// Otherwise zod tries to compile its checks, which the content security policy forbids.
z.config({ jitless: true });

// A canvas does not redraw when a font arrives, so the font comes first.
await document.fonts.load('12px "Inter Variable"');
mount(App, { target: document.body });
