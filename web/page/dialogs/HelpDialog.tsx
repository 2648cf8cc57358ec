import help from 'generated/notation-html';
import { siteAddress } from '../../engine/site.js';
import { Dialog, type DialogProps } from './Dialog.js';

export function HelpDialog({ onClose }: DialogProps) {
  return (
    <Dialog title="Writing a grammar" isWide onClose={onClose}>
      {/* This is our own docs/notation.md, made HTML by the build */}
      <div class="prose" dangerouslySetInnerHTML={{ __html: help }} />
      {siteAddress && <a href="licences.txt">Licences of the libraries that ParseLab uses</a>}
    </Dialog>
  );
}
