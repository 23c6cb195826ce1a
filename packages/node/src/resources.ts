import type { OperationId } from './call.js';

/** The client's methods, each with its operation in the OpenAPI document. */
// prettier-ignore
export const RESOURCES = {
  tokens: {
    create: 'createToken', get: 'getToken', update: 'updateToken', delete: 'deleteToken',
    list: 'listTokens', search: 'searchTokens', tokenize: 'tokenize',
  },
  tokenIntents: { create: 'createTokenIntent', get: 'getTokenIntent', delete: 'deleteTokenIntent' },
  networkTokens: {
    create: 'createNetworkToken', get: 'getNetworkToken', delete: 'deleteNetworkToken',
    suspend: 'suspendNetworkToken', resume: 'resumeNetworkToken',
    getAccount: 'getNetworkTokenAccount', createCryptogram: 'createCryptogram',
  },
  cardDetails: { get: 'getCardDetails' },
  checkoutSessions: {
    create: 'createCheckoutSession', get: 'getCheckoutSession', update: 'updateCheckoutSession',
  },
  payments: { create: 'createPayment', get: 'getPayment', list: 'listPayments', settle: 'settlePayment' },
  savedCards: { list: 'listSavedCards' },
  sessions: { create: 'createSession', authorize: 'authorizeSession' },
  proxies: {
    create: 'createProxy', get: 'getProxy', list: 'listProxies',
    update: 'updateProxy', replace: 'replaceProxy', delete: 'deleteProxy',
  },
  webhooks: {
    create: 'createWebhook', get: 'getWebhook', list: 'listWebhooks', update: 'updateWebhook',
    delete: 'deleteWebhook', enable: 'enableWebhook', ping: 'pingWebhook',
    listDeliveries: 'listWebhookDeliveries', resend: 'resendWebhookDelivery',
  },
  applications: {
    create: 'createApplication', get: 'getApplication', getOwn: 'getOwnApplication',
    list: 'listApplications', update: 'updateApplication', delete: 'deleteApplication',
  },
  apiKeys: {
    create: 'createApiKey', get: 'getApiKey', list: 'listApiKeys',
    rotate: 'rotateApiKey', revoke: 'revokeApiKey',
  },
  permissions: { list: 'listPermissions' },
  logs: { list: 'listLogs', listEntityTypes: 'listLogEntityTypes' },
  encryptionKeys: {
    generate: 'generateKey', import: 'importKey', get: 'getKey', find: 'findKey', list: 'listKeys',
    update: 'updateKey', activate: 'activateKey', rotate: 'rotateKey', revoke: 'revokeKey',
    export: 'exportKey', destroy: 'destroyKey', delete: 'deleteKey',
  },
  encryption: {
    encrypt: 'encrypt', decrypt: 'decrypt', encryptMany: 'encryptMany', decryptMany: 'decryptMany',
    runBatch: 'runBatch',
  },
  groups: {
    create: 'createGroup', get: 'getGroup', list: 'listGroups', update: 'updateGroup', delete: 'deleteGroup',
  },
  templates: {
    create: 'createTemplate', get: 'getTemplate', list: 'listTemplates', delete: 'deleteTemplate',
    tokenize: 'tokenizeByTemplate', detokenize: 'detokenizeByTemplate',
  },
  approvals: {
    create: 'createApproval', get: 'getApproval', list: 'listApprovals', approve: 'approve',
    deny: 'deny', withdraw: 'withdrawApproval', getResult: 'getApprovalResult',
  },
  users: { invite: 'inviteUser', get: 'getUser', list: 'listUsers', delete: 'deleteUser' },
} as const satisfies Record<string, Record<string, OperationId>>;
