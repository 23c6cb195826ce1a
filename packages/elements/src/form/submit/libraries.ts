import { sendingOf, type Passed } from './sending.js';
import { tokensInPage, tokensOf } from './tokenizers.js';

/** htmx sends the form on a click of such a button, and there is no `submit`. */
export const HTMX_BUTTON = ['post', 'put', 'patch']
  .map((verb) => `[hx-${verb}],[data-hx-${verb}]`)
  .join();

/** With one of these, htmx is about to leave the page. */
const LEAVING_HEADERS = ['hx-redirect', 'hx-location', 'hx-refresh'];

/** What is read of the events of htmx 2, htmx 4 and Turbo. */
type LibraryEvent = CustomEvent<{
  triggeringEvent?: Event;
  requestConfig?: { triggeringEvent?: Event };
  xhr?: XMLHttpRequest;
  ctx?: { sourceEvent?: Event; response?: Pick<Response, 'status' | 'headers'> };
  fetchResponse?: { statusCode: number };
}>;

/** The submission that a request of htmx's comes from, if the tags have seen it. */
function originOf({ detail }: LibraryEvent): (Passed & { form: HTMLFormElement }) | undefined {
  const source = detail.ctx?.sourceEvent ?? (detail.requestConfig ?? detail).triggeringEvent;
  for (const { form } of tokensInPage) {
    const passed = form && sendingOf(form).passed.find(({ event }) => event === source);
    if (passed) return { ...passed, form };
  }
  return undefined;
}

/** After a 5xx, as after no reply at all, the payment may have been made, so the id must stay. */
function noteReply(form: HTMLFormElement, status: number | undefined): void {
  if (status && status < 500) for (const token of tokensOf(form)) token.renew();
}

/** Unlike Turbo, htmx sends a form whose `submit` was cancelled. */
function onHtmxRequest(event: LibraryEvent): void {
  if (originOf(event)?.as === 'refused') event.preventDefault();
}

function onHtmxReply(event: LibraryEvent): void {
  const origin = originOf(event);
  if (origin?.as !== 'sent') return;
  const { xhr, ctx } = event.detail;
  const isLeaving = LEAVING_HEADERS.some(
    (name) => ctx?.response?.headers.has(name) ?? xhr?.getAllResponseHeaders().includes(`${name}:`),
  );
  if (!isLeaving) noteReply(origin.form, (ctx?.response ?? xhr)?.status);
}

function onTurboReply({ target, detail }: LibraryEvent): void {
  if (target instanceof HTMLFormElement && sendingOf(target).passed.at(-1)?.as === 'sent')
    noteReply(target, detail.fetchResponse?.statusCode);
}

/** How the tags follow a request that a library makes, by the name of the library's event. */
export const LIBRARY_LISTENERS = {
  'htmx:configRequest': onHtmxRequest,
  'htmx:config:request': onHtmxRequest,
  'htmx:beforeOnLoad': onHtmxReply,
  'htmx:after:request': onHtmxReply,
  'turbo:submit-end': onTurboReply,
};
