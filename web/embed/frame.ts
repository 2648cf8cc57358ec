// embed.html, the iframe form: one figure, made from the link after the #.
import { LinkError, readLink } from '../../wasm/link.js';
import { figureElement } from './from-fields.js';

const NO_GRAMMAR = 'This frame has no grammar in its address. Copy its code again from Embed in ParseLab.';

function show(): void {
  try {
    const fields = readLink(location.hash);
    document.body.replaceChildren(fields ? figureElement(fields) : NO_GRAMMAR);
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    document.body.replaceChildren(error.message);
  }
}

addEventListener('hashchange', show);
show();
