// Generated from the OpenAPI document by `npm run api-types`. Do not edit.

import type { Paged, RequestOptions } from '../options.js';
import type * as types from './types.js';

export interface Operations {
  /** List the permissions. */
  listPermissions(
    query?: types.ListPermissionsQuery,
    options?: RequestOptions,
  ): Paged<types.PermissionInfo[], types.PermissionInfo>;
  /** Create a session. */
  createSession(options?: RequestOptions): Promise<types.Session>;
  /** Authorize a session. */
  authorizeSession(request: types.AuthorizeSessionRequest, options?: RequestOptions): Promise<void>;
  /** Read the audit log. */
  listLogs(
    query?: types.ListLogsQuery,
    options?: RequestOptions,
  ): Paged<types.LogList, types.LogEntry>;
  /** List the audit log's entity types. */
  listLogEntityTypes(
    options?: RequestOptions,
  ): Paged<types.ListLogEntityTypesReplyItem[], types.ListLogEntityTypesReplyItem>;
  /** Create an application. */
  createApplication(
    request: types.CreateApplicationRequest,
    options?: RequestOptions,
  ): Promise<types.Application>;
  /** List applications. */
  listApplications(
    query?: types.ListApplicationsQuery,
    options?: RequestOptions,
  ): Paged<types.ApplicationList, types.Application>;
  /** Read the caller's own application. */
  getOwnApplication(options?: RequestOptions): Promise<types.Application>;
  /** Read an application. */
  getApplication(id: string, options?: RequestOptions): Promise<types.Application>;
  /** Update an application. */
  updateApplication(
    id: string,
    request: types.UpdateApplicationRequest,
    options?: RequestOptions & { force?: boolean },
  ): Promise<types.Application>;
  /** Delete an application, with its keys. */
  deleteApplication(id: string, options?: RequestOptions & { force?: boolean }): Promise<void>;
  /** Add a key. */
  createApiKey(id: string, options?: RequestOptions): Promise<types.IssuedApiKey>;
  /** List an application's keys. */
  listApiKeys(
    id: string,
    query?: types.ListApiKeysQuery,
    options?: RequestOptions,
  ): Paged<types.ApiKey[], types.ApiKey>;
  /** Read a key, without its text. */
  getApiKey(id: string, keyId: string, options?: RequestOptions): Promise<types.ApiKey>;
  /** Revoke a key. */
  revokeApiKey(
    id: string,
    keyId: string,
    options?: RequestOptions & { force?: boolean },
  ): Promise<void>;
  /** Replace a key. */
  rotateApiKey(
    id: string,
    keyId: string,
    request?: types.RotateApiKeyRequest,
    options?: RequestOptions & { force?: boolean },
  ): Promise<types.IssuedApiKey>;
  /** Create a webhook. */
  createWebhook(
    request: types.CreateWebhookRequest,
    options?: RequestOptions,
  ): Promise<types.CreatedWebhook>;
  /** List webhooks. */
  listWebhooks(options?: RequestOptions): Paged<types.WebhookList, types.Webhook>;
  /** Read a webhook, without its secret. */
  getWebhook(id: string, options?: RequestOptions): Promise<types.Webhook>;
  /** Change a webhook's name, URL or events. */
  updateWebhook(
    id: string,
    request: types.UpdateWebhookRequest,
    options?: RequestOptions,
  ): Promise<types.Webhook>;
  /** Delete a webhook, with its deliveries. */
  deleteWebhook(id: string, options?: RequestOptions): Promise<void>;
  /** Send a ping, and learn how it was answered. */
  pingWebhook(id: string, options?: RequestOptions): Promise<types.WebhookPing>;
  /** Enable a webhook that had answered 410. */
  enableWebhook(id: string, options?: RequestOptions): Promise<types.Webhook>;
  /** List a webhook's deliveries. */
  listWebhookDeliveries(
    id: string,
    query?: types.ListWebhookDeliveriesQuery,
    options?: RequestOptions,
  ): Paged<types.WebhookDeliveryList, types.WebhookDelivery>;
  /** Send a delivery again. */
  resendWebhookDelivery(
    id: string,
    deliveryId: string,
    options?: RequestOptions,
  ): Promise<types.WebhookDelivery>;
  /** Create a token, or convert an intent. */
  createToken(request: types.CreateTokenRequest, options?: RequestOptions): Promise<types.Token>;
  /** Replace the values of any JSON with tokens. */
  tokenize(request: types.TokenizeRequest, options?: RequestOptions): Promise<unknown>;
  /** Read a token. */
  getToken(id: string, options?: RequestOptions): Promise<types.Token>;
  /** Update a token. */
  updateToken(
    id: string,
    request: types.UpdateTokenRequest,
    options?: RequestOptions,
  ): Promise<types.Token>;
  /** Delete a token. */
  deleteToken(id: string, options?: RequestOptions): Promise<void>;
  /** List tokens by cursor. */
  listTokens(
    query?: types.ListTokensQuery,
    options?: RequestOptions,
  ): Paged<types.TokenList, types.Token>;
  /** Search tokens by cursor. */
  searchTokens(
    request: types.SearchTokensRequest,
    options?: RequestOptions,
  ): Paged<types.TokenList, types.Token>;
  /** Look up a BIN's networks, funding and issuer. */
  getCardDetails(
    query: types.GetCardDetailsQuery,
    options?: RequestOptions,
  ): Promise<types.CardDetails>;
  /** Create a token intent. */
  createTokenIntent(
    request: types.CreateTokenIntentRequest,
    options?: RequestOptions,
  ): Promise<types.TokenIntent>;
  /** Read a token intent. */
  getTokenIntent(id: string, options?: RequestOptions): Promise<types.TokenIntent>;
  /** Delete a token intent. */
  deleteTokenIntent(id: string, options?: RequestOptions): Promise<void>;
  /** Replace the expressions in any JSON with token data. */
  detokenize(request: types.DetokenizeRequest, options?: RequestOptions): Promise<unknown>;
  /** Create a pre-configured proxy. */
  createProxy(
    request: types.CreateProxyRequest,
    options?: RequestOptions,
  ): Promise<types.CreatedProxy>;
  /** List proxies. */
  listProxies(
    query?: types.ListProxiesQuery,
    options?: RequestOptions,
  ): Paged<types.ProxyList, types.ConfiguredProxy>;
  /** Read a proxy. */
  getProxy(id: string, options?: RequestOptions): Promise<types.ConfiguredProxy>;
  /** Replace a proxy's settings. */
  replaceProxy(
    id: string,
    request: types.ReplaceProxyRequest,
    options?: RequestOptions,
  ): Promise<types.ConfiguredProxy>;
  /** Update a proxy. */
  updateProxy(
    id: string,
    request: types.UpdateProxyRequest,
    options?: RequestOptions,
  ): Promise<void>;
  /** Delete a proxy. */
  deleteProxy(id: string, options?: RequestOptions): Promise<void>;
  /** Generate an encryption key. */
  generateKey(
    request: types.GenerateKeyRequest,
    options?: RequestOptions,
  ): Promise<types.EncryptionKey>;
  /** Import an encryption key. */
  importKey(
    request: types.ImportKeyRequest,
    options?: RequestOptions,
  ): Promise<types.EncryptionKey>;
  /** List encryption keys. */
  listKeys(
    query?: types.ListKeysQuery,
    options?: RequestOptions,
  ): Paged<types.EncryptionKey[], types.EncryptionKey>;
  /** Update an encryption key, or move it to another group. */
  updateKey(
    kid: string,
    request: types.UpdateKeyRequest,
    options?: RequestOptions,
  ): Promise<types.EncryptionKey>;
  /** Delete a key with its record. */
  deleteKey(kid: string, options?: RequestOptions): Promise<void>;
  /** Read an encryption key, without its material. */
  getKey(kid: string, options?: RequestOptions): Promise<types.EncryptionKey>;
  /** Activate a pre-active key. */
  activateKey(kid: string, options?: RequestOptions): Promise<void>;
  /** Deactivate a key, or mark it compromised. */
  revokeKey(kid: string, request: types.RevokeKeyRequest, options?: RequestOptions): Promise<void>;
  /** Rotate a key: give its name to a new one. */
  rotateKey(
    request: types.RotateKeyRequest,
    options?: RequestOptions,
  ): Promise<types.EncryptionKey>;
  /** Read a key with its material. */
  exportKey(request: types.ExportKeyRequest, options?: RequestOptions): Promise<types.ExportedKey>;
  /** Erase the material of a key, and keep its record. */
  destroyKey(kid: string, options?: RequestOptions): Promise<void>;
  /** Create a group of keys. */
  createGroup(request: types.CreateGroupRequest, options?: RequestOptions): Promise<types.Group>;
  /** List groups. */
  listGroups(options?: RequestOptions): Paged<types.Group[], types.Group>;
  /** Update a group or its policy. */
  updateGroup(
    groupId: string,
    request: types.UpdateGroupRequest,
    options?: RequestOptions,
  ): Promise<types.Group>;
  /** Delete an empty group. */
  deleteGroup(groupId: string, options?: RequestOptions): Promise<void>;
  /** Read a group. */
  getGroup(groupId: string, options?: RequestOptions): Promise<types.Group>;
  /** Read an encryption key by its kid or name. */
  findKey(request: types.FindKeyRequest, options?: RequestOptions): Promise<types.EncryptionKey>;
  /** Encrypt a value under a key given by kid or name. */
  encrypt(request: types.EncryptRequest, options?: RequestOptions): Promise<types.Encrypted>;
  /** Encrypt many values. */
  encryptMany(
    request: types.EncryptManyRequest,
    options?: RequestOptions,
  ): Promise<types.EncryptManyReplyItem[]>;
  /** Decrypt a value under a key given by kid or name. */
  decrypt(request: types.DecryptRequest, options?: RequestOptions): Promise<types.Decrypted>;
  /** Decrypt many values. */
  decryptMany(
    request: types.DecryptManyRequest,
    options?: RequestOptions,
  ): Promise<types.DecryptManyReplyItem[]>;
  /** Encrypt and decrypt in nested batches. */
  runBatch(request: types.BatchRequest, options?: RequestOptions): Promise<types.BatchReply>;
  /** Create a tokenization template. */
  createTemplate(
    request: types.CreateTemplateRequest,
    options?: RequestOptions,
  ): Promise<types.Template>;
  /** List templates. */
  listTemplates(
    query?: types.ListTemplatesQuery,
    options?: RequestOptions,
  ): Paged<types.TemplateList, types.Template>;
  /** Delete a template, whose name stays taken. */
  deleteTemplate(id: string, options?: RequestOptions): Promise<void>;
  /** Read a template. */
  getTemplate(id: string, options?: RequestOptions): Promise<types.Template>;
  /** Tokenize by a template, singly or in a batch. */
  tokenizeByTemplate(
    request: types.TokenizeByTemplateItem,
    options?: RequestOptions,
  ): Promise<types.TemplateToken>;
  /** Tokenize by a template, singly or in a batch. */
  tokenizeByTemplate(
    request: types.TokenizeByTemplateItem[],
    options?: RequestOptions,
  ): Promise<types.TemplateToken[]>;
  /** Detokenize by a template, singly or in a batch. */
  detokenizeByTemplate(
    request: types.DetokenizeByTemplateItem,
    options?: RequestOptions,
  ): Promise<types.TemplateValue>;
  /** Detokenize by a template, singly or in a batch. */
  detokenizeByTemplate(
    request: types.DetokenizeByTemplateItem[],
    options?: RequestOptions,
  ): Promise<types.TemplateValue[]>;
  /** Invite a user. */
  inviteUser(
    request: types.InviteUserRequest,
    options?: RequestOptions,
  ): Promise<types.InvitedUser>;
  /** List users. */
  listUsers(options?: RequestOptions): Paged<types.User[], types.User>;
  /** Read a user. */
  getUser(id: string, options?: RequestOptions): Promise<types.User>;
  /** Delete a user. */
  deleteUser(id: string, options?: RequestOptions & { force?: boolean }): Promise<void>;
  /** Ask for approval of an operation. */
  createApproval(
    request: types.CreateApprovalRequest,
    options?: RequestOptions,
  ): Promise<types.ApprovalRequest>;
  /** List approval requests. */
  listApprovals(
    query?: types.ListApprovalsQuery,
    options?: RequestOptions,
  ): Paged<types.ApprovalRequest[], types.ApprovalRequest>;
  /** Read an approval request. */
  getApproval(id: string, options?: RequestOptions): Promise<types.ApprovalRequest>;
  /** Withdraw a request. */
  withdrawApproval(id: string, options?: RequestOptions): Promise<void>;
  /** Approve a request. */
  approve(
    id: string,
    request?: types.ApproveRequest,
    options?: RequestOptions,
  ): Promise<types.ApprovalRequest>;
  /** Deny a request. */
  deny(
    id: string,
    request?: types.DenyRequest,
    options?: RequestOptions,
  ): Promise<types.ApprovalRequest>;
  /** Read the reply of a request's operation. */
  getApprovalResult(id: string, options?: RequestOptions): Promise<types.ApprovalResult>;
  /** Create a checkout session, with its client token. */
  createCheckoutSession(
    request: types.CreateCheckoutSessionRequest,
    options?: RequestOptions,
  ): Promise<types.CreatedCheckoutSession>;
  /** Read a checkout session, with its latest payment. */
  getCheckoutSession(id: string, options?: RequestOptions): Promise<types.CheckoutSession>;
  /** Update an open checkout session. */
  updateCheckoutSession(
    id: string,
    request: types.UpdateCheckoutSessionRequest,
    options?: RequestOptions,
  ): Promise<types.CheckoutSession>;
  /** Charge a saved card, as a merchant-initiated payment. */
  createPayment(
    request: types.CreatePaymentRequest,
    options?: RequestOptions,
  ): Promise<types.Payment>;
  /** List payments by cursor. */
  listPayments(
    query?: types.ListPaymentsQuery,
    options?: RequestOptions,
  ): Paged<types.PaymentList, types.Payment>;
  /** Read a payment. */
  getPayment(id: string, options?: RequestOptions): Promise<types.Payment>;
  /** Record the outcome of a payment that is stuck as pending. */
  settlePayment(
    id: string,
    request: types.SettlePaymentRequest,
    options?: RequestOptions,
  ): Promise<types.Payment>;
  /** List a customer's saved cards. */
  listSavedCards(
    query: types.ListSavedCardsQuery,
    options?: RequestOptions,
  ): Paged<types.SavedCardList, types.SavedCard>;
  /** Provision a network token for a card. */
  createNetworkToken(
    request: types.CreateNetworkTokenRequest,
    options?: RequestOptions,
  ): Promise<types.NetworkToken>;
  /** Read a network token. */
  getNetworkToken(id: string, options?: RequestOptions): Promise<types.NetworkToken>;
  /** Delete a network token. */
  deleteNetworkToken(id: string, options?: RequestOptions): Promise<void>;
  /** Read a network token's card art. */
  getNetworkTokenAccount(id: string, options?: RequestOptions): Promise<types.NetworkTokenAccount>;
  /** Get a cryptogram for one payment. */
  createCryptogram(id: string, options?: RequestOptions): Promise<types.Cryptogram>;
  /** Suspend a network token. */
  suspendNetworkToken(id: string, options?: RequestOptions): Promise<types.NetworkToken>;
  /** Resume a network token. */
  resumeNetworkToken(id: string, options?: RequestOptions): Promise<types.NetworkToken>;
}

// prettier-ignore
export const ROUTES = {
  listPermissions: {"method":"GET","path":"/permissions","input":"query","isList":true},
  createSession: {"method":"POST","path":"/sessions","takesKey":true},
  authorizeSession: {"method":"POST","path":"/sessions/authorize","input":"body","takesKey":true},
  listLogs: {"method":"GET","path":"/logs","input":"query","isList":true},
  listLogEntityTypes: {"method":"GET","path":"/logs/entity-types","isList":true},
  createApplication: {"method":"POST","path":"/applications","input":"body","takesKey":true},
  listApplications: {"method":"GET","path":"/applications","input":"query","isList":true},
  getOwnApplication: {"method":"GET","path":"/applications/key"},
  getApplication: {"method":"GET","path":"/applications/{id}"},
  updateApplication: {"method":"PUT","path":"/applications/{id}","input":"body","takesKey":true},
  deleteApplication: {"method":"DELETE","path":"/applications/{id}","takesKey":true},
  createApiKey: {"method":"POST","path":"/applications/{id}/keys","takesKey":true},
  listApiKeys: {"method":"GET","path":"/applications/{id}/keys","input":"query","isList":true},
  getApiKey: {"method":"GET","path":"/applications/{id}/keys/{key_id}"},
  revokeApiKey: {"method":"DELETE","path":"/applications/{id}/keys/{key_id}","takesKey":true},
  rotateApiKey: {"method":"POST","path":"/applications/{id}/keys/{key_id}/rotate","input":"body","takesKey":true},
  createWebhook: {"method":"POST","path":"/webhooks","input":"body","takesKey":true},
  listWebhooks: {"method":"GET","path":"/webhooks","isList":true},
  getWebhook: {"method":"GET","path":"/webhooks/{id}"},
  updateWebhook: {"method":"PATCH","path":"/webhooks/{id}","input":"body","takesKey":true},
  deleteWebhook: {"method":"DELETE","path":"/webhooks/{id}","takesKey":true},
  pingWebhook: {"method":"POST","path":"/webhooks/{id}/ping","takesKey":true},
  enableWebhook: {"method":"POST","path":"/webhooks/{id}/enable","takesKey":true},
  listWebhookDeliveries: {"method":"GET","path":"/webhooks/{id}/deliveries","input":"query","isList":true},
  resendWebhookDelivery: {"method":"POST","path":"/webhooks/{id}/deliveries/{delivery_id}/resend","takesKey":true},
  createToken: {"method":"POST","path":"/tokens","input":"body","takesKey":true},
  tokenize: {"method":"POST","path":"/tokenize","input":"body","takesKey":true},
  getToken: {"method":"GET","path":"/tokens/{id}"},
  updateToken: {"method":"PATCH","path":"/tokens/{id}","input":"body","takesKey":true},
  deleteToken: {"method":"DELETE","path":"/tokens/{id}","takesKey":true},
  listTokens: {"method":"GET","path":"/v2/tokens","input":"query","isList":true},
  searchTokens: {"method":"POST","path":"/v2/tokens/search","input":"body","isList":true},
  getCardDetails: {"method":"GET","path":"/enrichments/card-details","input":"query"},
  createTokenIntent: {"method":"POST","path":"/token-intents","input":"body","takesKey":true},
  getTokenIntent: {"method":"GET","path":"/token-intents/{id}"},
  deleteTokenIntent: {"method":"DELETE","path":"/token-intents/{id}","takesKey":true},
  detokenize: {"method":"POST","path":"/detokenize","input":"body"},
  createProxy: {"method":"POST","path":"/proxies","input":"body","takesKey":true},
  listProxies: {"method":"GET","path":"/proxies","input":"query","isList":true},
  getProxy: {"method":"GET","path":"/proxies/{id}"},
  replaceProxy: {"method":"PUT","path":"/proxies/{id}","input":"body","takesKey":true},
  updateProxy: {"method":"PATCH","path":"/proxies/{id}","input":"body","takesKey":true},
  deleteProxy: {"method":"DELETE","path":"/proxies/{id}","takesKey":true},
  generateKey: {"method":"POST","path":"/crypto/v1/keys","input":"body","takesKey":true},
  importKey: {"method":"PUT","path":"/crypto/v1/keys","input":"body","takesKey":true},
  listKeys: {"method":"GET","path":"/crypto/v1/keys","input":"query","isList":true},
  updateKey: {"method":"PATCH","path":"/crypto/v1/keys/{kid}","input":"body","takesKey":true},
  deleteKey: {"method":"DELETE","path":"/crypto/v1/keys/{kid}","takesKey":true},
  getKey: {"method":"GET","path":"/crypto/v1/keys/{kid}"},
  activateKey: {"method":"POST","path":"/crypto/v1/keys/{kid}/activate","takesKey":true},
  revokeKey: {"method":"POST","path":"/crypto/v1/keys/{kid}/revoke","input":"body","takesKey":true},
  rotateKey: {"method":"POST","path":"/crypto/v1/keys/rekey","input":"body","takesKey":true},
  exportKey: {"method":"POST","path":"/crypto/v1/keys/export","input":"body"},
  destroyKey: {"method":"POST","path":"/crypto/v1/keys/{kid}/destroy","takesKey":true},
  createGroup: {"method":"POST","path":"/sys/v1/groups","input":"body","takesKey":true},
  listGroups: {"method":"GET","path":"/sys/v1/groups","isList":true},
  updateGroup: {"method":"PATCH","path":"/sys/v1/groups/{group_id}","input":"body","takesKey":true},
  deleteGroup: {"method":"DELETE","path":"/sys/v1/groups/{group_id}","takesKey":true},
  getGroup: {"method":"GET","path":"/sys/v1/groups/{group_id}"},
  findKey: {"method":"POST","path":"/crypto/v1/keys/info","input":"body"},
  encrypt: {"method":"POST","path":"/crypto/v1/encrypt","input":"body"},
  encryptMany: {"method":"POST","path":"/crypto/v1/keys/batch/encrypt","input":"body"},
  decrypt: {"method":"POST","path":"/crypto/v1/decrypt","input":"body"},
  decryptMany: {"method":"POST","path":"/crypto/v1/keys/batch/decrypt","input":"body"},
  runBatch: {"method":"POST","path":"/batch/v1","input":"body"},
  createTemplate: {"method":"POST","path":"/templates","input":"body","takesKey":true},
  listTemplates: {"method":"GET","path":"/templates","input":"query","isList":true},
  deleteTemplate: {"method":"DELETE","path":"/templates/{id}","takesKey":true},
  getTemplate: {"method":"GET","path":"/templates/{id}"},
  tokenizeByTemplate: {"method":"POST","path":"/vts/rest/v2.0/tokenize","input":"body"},
  detokenizeByTemplate: {"method":"POST","path":"/vts/rest/v2.0/detokenize","input":"body"},
  inviteUser: {"method":"POST","path":"/sys/v1/users","input":"body","takesKey":true},
  listUsers: {"method":"GET","path":"/sys/v1/users","isList":true},
  getUser: {"method":"GET","path":"/sys/v1/users/{id}"},
  deleteUser: {"method":"DELETE","path":"/sys/v1/users/{id}","takesKey":true},
  createApproval: {"method":"POST","path":"/sys/v1/approval_requests","input":"body","takesKey":true},
  listApprovals: {"method":"GET","path":"/sys/v1/approval_requests","input":"query","isList":true},
  getApproval: {"method":"GET","path":"/sys/v1/approval_requests/{id}"},
  withdrawApproval: {"method":"DELETE","path":"/sys/v1/approval_requests/{id}","takesKey":true},
  approve: {"method":"POST","path":"/sys/v1/approval_requests/{id}/approve","input":"body","takesKey":true},
  deny: {"method":"POST","path":"/sys/v1/approval_requests/{id}/deny","input":"body","takesKey":true},
  getApprovalResult: {"method":"POST","path":"/sys/v1/approval_requests/{id}/result"},
  createCheckoutSession: {"method":"POST","path":"/checkout/sessions","input":"body","takesKey":true},
  getCheckoutSession: {"method":"GET","path":"/checkout/sessions/{id}"},
  updateCheckoutSession: {"method":"PATCH","path":"/checkout/sessions/{id}","input":"body","takesKey":true},
  createPayment: {"method":"POST","path":"/payments","input":"body","takesKey":true},
  listPayments: {"method":"GET","path":"/payments","input":"query","isList":true},
  getPayment: {"method":"GET","path":"/payments/{id}"},
  settlePayment: {"method":"POST","path":"/payments/{id}/settle","input":"body","takesKey":true},
  listSavedCards: {"method":"GET","path":"/saved-cards","input":"query","isList":true},
  createNetworkToken: {"method":"POST","path":"/network-tokens","input":"body","takesKey":true},
  getNetworkToken: {"method":"GET","path":"/network-tokens/{id}"},
  deleteNetworkToken: {"method":"DELETE","path":"/network-tokens/{id}","takesKey":true},
  getNetworkTokenAccount: {"method":"GET","path":"/network-tokens/{id}/account"},
  createCryptogram: {"method":"POST","path":"/network-tokens/{id}/cryptogram"},
  suspendNetworkToken: {"method":"PUT","path":"/network-tokens/{id}/suspend","takesKey":true},
  resumeNetworkToken: {"method":"PUT","path":"/network-tokens/{id}/resume","takesKey":true},
} as const;
