const ENDLESS =
  '{% assign a = (1..999) %}{% for i in a %}{% for j in a %}{% for k in a %}{% endfor %}{% endfor %}{% endfor %}';

const many = (length, make) => Array.from({ length }, (_, n) => make(n));
const word = () => Math.random().toString(36).slice(2, 11);
const metadata = () => Object.fromEntries(many(50, (n) => [`k${n}`, word()]));
const members = (count) => Object.fromEntries(many(count, (n) => [n.toString(36) + 'k', n % 9]));

/** A token of nearly a megabyte. One of the requests lists a hundred of them. */
export const largeToken = () => ({
  type: 'token',
  metadata: { large: '1' },
  data: many(20_000, (n) => ({ n, text: 'x'.repeat(25) })),
});

/** The longest work that one request can ask for: its name, path, body and expected status. */
export const HEAVY_REQUESTS = [
  [
    '1,000 tokens with full metadata',
    '/tokenize',
    () => many(1000, () => ({ type: 'token', data: word(), metadata: metadata() })),
    201,
  ],
  [
    '1,000 deduplicated tokens with aliases',
    '/tokenize',
    () =>
      many(1000, () => ({
        type: 'token',
        data: word() + word(),
        id: '{{ data | alias_preserve_length }}',
        deduplicate_token: true,
      })),
    201,
  ],
  ['loops that never end', '/tokens', () => ({ type: 'token', data: 1, mask: ENDLESS }), 400],
  [
    'a filter over a megabyte',
    '/tokens',
    () => ({ type: 'token', data: 'a'.repeat(1e6), mask: '{{ data | alias_preserve_format }}' }),
    201,
  ],
  ['a token of 100,000 members', '/tokens', () => ({ type: 'token', data: members(100_000) }), 201],
  ['100,000 unknown fields', '/tokens', () => members(100_000), 400],
  ['100,000 entries of metadata', '/tokens', () => ({ metadata: members(100_000) }), 400],
  ['500,000 wrong containers', '/tokens', () => ({ containers: many(500_000, () => 1) }), 400],
  ['300,000 empty lists', '/tokenize', () => ['a', ...many(300_000, () => [])], 201],
  ['10,000 expressions', '/detokenize', () => many(10_000, () => '{{ known | upcase }}'), 200],
  [
    'a page of 100 megabytes',
    '/tokens/search',
    () => ({ query: 'metadata.large:1', size: 100 }),
    200,
  ],
];
