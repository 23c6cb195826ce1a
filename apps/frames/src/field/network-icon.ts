import { BRAND_ICONS, drawIcon, word, type Icons } from './brand-icon.js';

const NETWORK_ICONS: Icons = {
  ...BRAND_ICONS,
  'cartes-bancaires': [
    '#0d4f7c',
    '<path d="M0 8l24 14H3a3 3 0 0 1-3-3" fill="#12835a"/>' + word('CB', 13),
  ],
  bancontact: ['#0b4f96', '<path d="M16 17h12v2H16z" fill="#ffd800"/>' + word('BC', 11)],
  dankort: [
    '#d5202b',
    '<rect x="3" y="4" width="26" height="14" rx="7" fill="#fff"/>' + word('DK', 11, '#d5202b'),
  ],
};

export const drawNetwork = (network: string): string => drawIcon(network, NETWORK_ICONS);
