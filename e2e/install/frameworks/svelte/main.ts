import '@cloister/elements/form';
import { mount } from 'svelte';
import App from './app.svelte';

mount(App, { target: document.body });
