import type { Theme, ThemeMode } from '@cloister/protocol';
import type { Messages } from '@cloister/rules';
import type { ElementType, ElementTypeMap } from './elements.js';
import type { ProxyMethod } from './proxy.js';
import type { RetrievedToken, Session } from './reveal.js';
import type {
  Token,
  TokenData,
  TokenIntent,
  TokenIntentRequest,
  Tokenized,
  TokenRequest,
  TokenUpdate,
} from './tokens.js';

/** The options of an instance. */
export interface CloisterOptions {
  /** The vault's origin. With the script tag, it defaults to where the script came from. */
  url?: string;
  /** How long to wait for a frame or the vault: 30,000 by default. */
  timeoutMs?: number;
  theme?: Theme;
  /** Laid over `theme` in dark mode. */
  darkTheme?: Theme;
  /** Without it, a field is dark where the text around it is light. */
  themeMode?: ThemeMode;
  /** A language tag, such as `fr` or `pt-BR`. A language that is not built in gives English. */
  language?: string;
  /** Without it, a field follows its container. */
  direction?: 'ltr' | 'rtl';
  /** Labels and messages to use in place of the built-in ones. */
  messages?: Messages;
  /** Where a `cardDisplay` posts `{ nonce, tokenId }`, for your backend to authorize. */
  sessionAuthorizationUrl?: string;
  /** Logs every event to the console. */
  debug?: boolean;
  /** Accepted from Basis Theory's code, and not needed: a copy always takes the user's press. */
  allowClipboard?: boolean;
}

/** Creates elements, and turns what they hold into tokens. */
export interface CloisterInstance {
  /** Creates an element. It shows once it is mounted. */
  createElement<Type extends ElementType>(
    type: Type,
    options?: ElementTypeMap[Type]['options'],
  ): ElementTypeMap[Type]['element'];
  readonly tokens: {
    /** Stores `data` in the vault. */
    create(request: TokenRequest): Promise<Token>;
    /** Gives a stored card its security code again, which the vault keeps for an hour. */
    update(id: string, update: TokenUpdate): Promise<Token>;
    /** Reads a token with an authorized session: the latest, unless one is given. */
    retrieve(id: string, session?: Pick<Session, 'nonce'>): Promise<RetrievedToken>;
  };
  readonly sessions: {
    /** Opens a session, which can do nothing until your backend authorizes its nonce. */
    create(): Promise<Session>;
  };
  readonly tokenIntents: {
    /** Stores `data` for a short time. */
    create(request: TokenIntentRequest): Promise<TokenIntent>;
    /** Reads one that this application created, without its data. It needs `token-intent:read`. */
    get(id: string): Promise<TokenIntent>;
  };
  /** Sends elements' values through a pre-configured proxy. Nothing is stored, or sent twice. */
  readonly proxy: Readonly<Record<'post' | 'put' | 'patch', ProxyMethod>>;
  /** Tokenizes every value and token request in `input`: all of them, or none. */
  tokenize<const Input extends TokenData>(input: Input): Promise<Tokenized<Input>>;
  /** Switches every element between light and dark. */
  updateThemeMode(mode: ThemeMode | undefined): Promise<void>;
  /** Unmounts every element and removes every frame. The instance cannot be used afterwards. */
  destroy(): Promise<void>;
}
