import * as Dialog from '@radix-ui/react-dialog';
import Modal from 'bootstrap/js/src/modal.js';
import bootstrapStyles from 'bootstrap/dist/css/bootstrap.min.css?raw';
import { createFocusTrap } from 'focus-trap';
import { useEffect, useRef } from 'react';
import { createRoot } from 'react-dom/client';

function add(html) {
  const main = document.querySelector('main');
  main.insertAdjacentHTML('beforeend', html);
  return main.lastElementChild;
}

function Filled({ fill }) {
  const ref = useRef(null);
  useEffect(() => void fill(ref.current), [fill]);
  return <div ref={ref} />;
}

/** Each makes a modal, has `fill` put the form in it, and opens it. */
const MODALS = {
  async native(fill) {
    const dialog = add('<dialog style="width: 500px"></dialog>');
    await fill(dialog);
    dialog.showModal();
  },

  // Radix renders the content only as it opens, so it always focuses a frame that is still loading.
  Radix(fill) {
    createRoot(add('<div></div>')).render(
      <Dialog.Root defaultOpen>
        <Dialog.Portal>
          <Dialog.Content aria-describedby={undefined}>
            <Dialog.Title>Pay</Dialog.Title>
            <Filled fill={fill} />
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>,
    );
  },

  async Bootstrap(fill) {
    add(`<style>${bootstrapStyles}</style>`);
    const modal = add(`<div class="modal" tabindex="-1">
      <div class="modal-dialog"><div class="modal-content"></div></div></div>`);
    await fill(modal.querySelector('.modal-content'));
    new Modal(modal).show();
  },

  async 'focus-trap'(fill) {
    const modal = add('<div role="dialog"></div>');
    await fill(modal);
    createFocusTrap(modal, { onDeactivate: () => (modal.hidden = true) }).activate();
  },
};

/**
 * Opens a modal that holds `html`, with an element mounted in its `#field`, and waits until that is
 * ready. With `isEarly`, the modal opens while the frame loads.
 */
window.openModal = (name, { html, type, isEarly }) =>
  new Promise((resolve) => {
    const opened = MODALS[name]((content) => {
      content.innerHTML = html;
      const mounted = window.create('field', type).mount('#field');
      resolve(mounted.then(() => opened));
      return isEarly ? undefined : mounted;
    });
  });
