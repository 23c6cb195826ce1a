import type { Ranges } from '../format/format.js';

/**
 * Unbroken runs of letters, or of marks, as code points in hex. They are written out because
 * Unicode's classes grow, and tokens must not change: a run may be added, and none may be edited.
 */
const RUNS = {
  latin: 'e0-f6 c0-d6 d8-df f8-ff 100-17f 180-24f 250-2af 1e00-1eff',
  accents: '300-33f',
  greek: '386 388-38a 38c 38e-3a1 3a3-3ab 3ac-3ce',
  cyrillic: '400-40f 410-42f 430-44f 450-45f 460-481 48a-52f',
  georgian: '10d0-10fa',
  kana: '3005-3006 3041-3096 30a1-30fa 30fc-30fe',
  han: '3400-4db5 4e00-9fa5 20000-2a6d6',
  hangul: 'ac00-d7a3',
  armenian: '531-556 559 560-587',
  hebrew: '5d0-5ea',
  arabic: '620-64a 64b-65f 66e-66f 670 671-6d3',
  devanagari: '900-903 904-939 93a-93c 93d 93e-94f 950 951-957 960-961 962-963',
  bengali: `980 981-983 985-98c 98f-990 993-9a8 9aa-9b0 9b2 9b6-9b9 9bc 9bd 9be-9c4 9c7-9c8
    9cb-9cd 9ce 9d7 9e0-9e1 9e2-9e3`,
  gurmukhi: `a01-a03 a05-a0a a0f-a10 a13-a28 a2a-a30 a32 a35 a38-a39 a3c a3e-a42 a47-a48
    a4b-a4d a51 a5c a70-a71 a72-a74`,
  gujarati: `a81-a83 a85-a8d a8f-a91 a93-aa8 aaa-ab0 ab2-ab3 ab5-ab9 abc abd abe-ac5 ac7-ac9
    acb-acd ad0 ae0-ae1 ae2-ae3`,
  odia: `b01-b03 b05-b0c b0f-b10 b13-b28 b2a-b30 b32-b33 b35-b39 b3c b3d b3e-b44 b47-b48
    b4b-b4d b55-b57 b5f-b61 b62-b63`,
  tamil: `b82 b83 b85-b8a b8e-b90 b92-b95 b99-b9a b9c b9e-b9f ba3-ba4 ba8-baa bae-bb9
    bbe-bc2 bc6-bc8 bca-bcd bd0 bd7`,
  telugu: 'c00-c04 c05-c0c c0e-c10 c12-c28 c2a-c39 c3c c3d c3e-c44 c46-c48 c4a-c4d',
  kannada: `c80 c81-c83 c85-c8c c8e-c90 c92-ca8 caa-cb3 cb5-cb9 cbc cbd cbe-cc4 cc6-cc8
    cca-ccd`,
  malayalam: `d00-d03 d04-d0c d0e-d10 d12-d3a d3b-d3c d3d d3e-d44 d46-d48 d4a-d4d d4e d54-d56
    d57`,
  sinhala: 'd81-d83 d85-d96 d9a-db1 db3-dbb dbd dc0-dc6 dca dcf-dd4 dd6 dd8-ddf',
  thai: 'e01-e30 e31 e32-e33 e34-e3a e40-e46 e47-e4e',
  lao: `e81-e82 e84 e86-e8a e8c-ea3 ea5 ea7-eb0 eb1 eb2-eb3 eb4-ebc ebd ec0-ec4 ec6
    ec8-ecd`,
  myanmar: '1000-102a 102b-103e 103f',
  ethiopic: `1200-1248 124a-124d 1250-1256 1258 125a-125d 1260-1288 128a-128d 1290-12b0
    12b2-12b5 12b8-12be 12c0 12c2-12c5 12c8-12d6 12d8-1310 1312-1315 1318-135a`,
  khmer: '1780-17b3 17b4-17d3',
};

const characterAt = (hex: string) => String.fromCodePoint(parseInt(hex, 16));

/** The letters of living scripts, less those of ASCII. */
export const OTHER_LETTERS: Ranges = Object.values(RUNS)
  .flatMap((runs) => runs.split(/\s+/))
  .map((run) => {
    const [first = '', last = first] = run.split('-');
    return [characterAt(first), characterAt(last)];
  });
