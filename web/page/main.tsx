import { render } from 'preact';
import { defineElement } from '../embed/element.js';
import { Keeper } from '../state/keeper.js';
import { App } from './App.js';
import { FIRST_EXAMPLE } from './examples.js';

const keeper = new Keeper(FIRST_EXAMPLE);
keeper.session.start();
defineElement();
render(<App keeper={keeper} />, document.getElementById('app') as HTMLElement);
