/** Ways to enter text other than key presses. Each goes through the browser's own input pipeline. */
export class Keyboards {
  constructor(page) {
    this.page = page;
  }

  async #send(method, parameters) {
    this.session ??= await this.page.context().newCDPSession(this.page);
    await this.session.send(method, parameters);
  }

  /** Pastes at the caret of `input`, through the real clipboard. */
  async paste(input, text) {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await input.focus();
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await input.press('ControlOrMeta+v');
  }

  async pasteOver(input, text) {
    await input.selectText();
    await this.paste(input, text);
  }

  /** Shows `text` as an input method's unfinished composition. */
  compose(text) {
    const caret = { selectionStart: text.length, selectionEnd: text.length };
    return this.#send('Input.imeSetComposition', { text, ...caret });
  }

  commit(text) {
    return this.#send('Input.insertText', { text });
  }

  /** A key as input methods and Android keyboards send it: with the code 229 and no real name. */
  pressUnnamed({ key = 'Unidentified', commands } = {}) {
    const event = { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229, commands };
    return this.#send('Input.dispatchKeyEvent', event);
  }

  /** Types as on Android, where `⌫` is Backspace. */
  async tap(text) {
    for (const character of text) {
      await this.pressUnnamed({ commands: character === '⌫' ? ['deleteBackward'] : undefined });
      if (character !== '⌫') await this.commit(character);
    }
  }
}

export function placeCaret(input, start, end = start) {
  return input.evaluate(
    (element, range) => {
      element.focus();
      element.setSelectionRange(...range);
    },
    [start, end],
  );
}

/** An input's text, with `|` at the caret. */
export function withCaret(input) {
  return input.evaluate(
    ({ value, selectionStart: caret }) => `${value.slice(0, caret)}|${value.slice(caret)}`,
  );
}

/** Writes as a password manager does: straight to `value`, with these events or none. */
export function writeValue(input, text, events = []) {
  return input.evaluate(
    (element, [value, names]) => {
      element.value = value;
      for (const name of names) element.dispatchEvent(new Event(name, { bubbles: true }));
    },
    [text, events],
  );
}
