const STYLE = `
  body { display: grid; place-content: center; min-height: 100vh; margin: 0; padding: 24px; box-sizing: border-box;
    background: #f4f6f9; color: #171b22; font: 16px/1.5 system-ui, sans-serif; text-align: center }
  h1 { margin: 0; font-size: 1.25rem }
  p { max-width: 20em }
  form { display: grid; gap: 10px }
  button { padding: 12px; border: 1px solid #177245; border-radius: 8px; background: #177245; color: #fff;
    font: inherit; font-weight: 600; cursor: pointer }
  button + button { border-color: #c4281c; background: none; color: #c4281c }`;

const page = (content: string): string =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Simulated bank</title><style>${STYLE}</style><main><h1>Simulated bank</h1>${content}</main>`;

/** `currency` is a code that the vault has checked, so no text of a user is in the page. */
export function challengePage(minorUnits: number, currency: string): string {
  const money = new Intl.NumberFormat('en', { style: 'currency', currency });
  const amount = money.format(
    minorUnits / 10 ** (money.resolvedOptions().maximumFractionDigits ?? 2),
  );
  return page(`<p>Is it you who is paying <strong>${amount}</strong>? A real bank would ask for a code, or for a tap in its app.</p>
<form method="post"><button name="answer" value="approve">Approve</button><button name="answer" value="fail">Fail</button></form>`);
}

export const ENDED_PAGE = page('<p>This verification has ended. You can close this window.</p>');
