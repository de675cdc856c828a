// HTTP clients and SDKs against a server that fails in every way.
import '../load.mjs';
import { describe, test } from 'node:test';
import Anthropic from '@anthropic-ai/sdk';
import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { Client as Elasticsearch } from '@elastic/elasticsearch';
import { request as octokit } from '@octokit/request';
import { WebClient as Slack } from '@slack/web-api';
import axios from 'axios';
import gaxios from 'gaxios';
import got from 'got';
import { request as graphql } from 'graphql-request';
import ky from 'ky';
import nodeFetch from 'node-fetch';
import nodeFetch2 from 'node-fetch2';
import { ofetch } from 'ofetch';
import OpenAI from 'openai';
import Stripe from 'stripe';
import superagent from 'superagent';
import * as undici from 'undici';
import wretch from 'wretch';
import { rejected } from '../../support/errors.mjs';
import { abortSoon, fail } from '../../support/failing-server.mjs';
import { ABORT, assertIs, NONE, TIMEOUT, TRANSIENT } from '../../support/questions.mjs';
import { closedOrigin, serve } from '../../support/loopback.mjs';

const apiKey = 'made-up';

async function s3(endpoint, { signal, timeout } = {}) {
  const client = new S3Client({
    endpoint,
    region: 'us-east-1',
    forcePathStyle: true,
    maxAttempts: 1,
    defaultsMode: 'standard',
    credentials: { accessKeyId: apiKey, secretAccessKey: apiKey },
    requestHandler: { requestTimeout: timeout, throwOnRequestTimeout: true },
  });
  const { Body } = await client.send(new GetObjectCommand({ Bucket: 'bucket', Key: 'key' }), { abortSignal: signal });
  return Body.transformToString();
}

function stripe(url, { timeout }) {
  const { hostname: host, port } = new URL(url);
  const httpClient = Stripe.createFetchHttpClient((_, init) => fetch(url, init));
  const options = { host, port, protocol: 'http', httpClient, timeout, maxNetworkRetries: 0, telemetry: false };
  return new Stripe(apiKey, options).paymentIntents.list();
}

function agent(url, { signal, timeout = 0 }) {
  const request = superagent(url).timeout(timeout);
  signal?.addEventListener('abort', () => void request.abort());
  return request;
}

/** Each way to fail: the path and the options that bring it about, and the answer. */
const WAYS = {
  reset: ['reset', () => ({}), TRANSIENT],
  cut: ['cut', () => ({}), TRANSIENT],
  timeout: ['stall', () => ({ timeout: 50 }), TIMEOUT],
  abort: ['stall', () => ({ signal: abortSoon() }), ABORT],
  deadline: ['stall', () => ({ signal: AbortSignal.timeout(30) }), TIMEOUT],
};
const STATUSES = { 404: NONE, 429: TRANSIENT, 500: NONE, 503: TRANSIENT, 504: TIMEOUT };

/** Each client's call, and the ways that it has no option for, does not throw for, or leaves no sign of. */
const clients = {
  undici: [
    async (url, { signal, timeout }) =>
      (await undici.request(url, { signal, headersTimeout: timeout, throwOnError: true })).body.text(),
  ],
  axios: [(url, options) => axios(url, { ...options, proxy: false })],
  'axios over fetch': [(url, options) => axios(url, { ...options, adapter: 'fetch' })],
  got: [(url, { signal, timeout }) => got(url, { signal, timeout: { request: timeout }, retry: { limit: 0 } })],
  ky: [(url, options) => ky(url, { ...options, retry: 0 }).text()],
  ofetch: [(url, options) => ofetch(url, { ...options, retry: 0 })],
  wretch: [(url, options) => wretch(url, options).get().text(), 'timeout'],
  superagent: [agent, 'deadline'],
  'node-fetch': [async (url, options) => (await nodeFetch(url, options)).text(), 'timeout', 'deadline', 'status'],
  'node-fetch 2': [(url, options) => nodeFetch2(url, options), 'cut', 'deadline', 'status'],
  gaxios: [(url, options) => gaxios.request({ url, ...options }), 'cut', 'deadline'],
  'graphql-request': [(url, { signal }) => graphql({ url, document: '{ me }', signal }), 'timeout'],
  octokit: [(baseUrl, request) => octokit('GET /user', { baseUrl, request }), 'cut', 'timeout'],
  AWS: [s3],
  Stripe: [stripe, 'abort', 'deadline'],
  OpenAI: [(baseURL, options) => new OpenAI({ baseURL, apiKey, maxRetries: 0 }).models.list(options), 'deadline'],
  Anthropic: [
    (baseURL, options) => new Anthropic({ baseURL, apiKey, authToken: null, maxRetries: 0 }).models.list({}, options),
    'deadline',
  ],
  Elasticsearch: [
    (node, { signal }) => new Elasticsearch({ node, maxRetries: 0 }).info({}, { signal }),
    'reset',
    'cut',
    'timeout',
    'deadline',
  ],
  Slack: [
    (url, options) =>
      new Slack(apiKey, {
        ...options,
        slackApiUrl: `${url}/`,
        retryConfig: { retries: 0 },
        logLevel: 'error',
      }).auth.test(),
    ...['abort', 'deadline', 'status'],
  ],
};

for (const [name, [call, ...without]] of Object.entries(clients)) {
  describe(name, () => {
    test(`${name}: refused`, async () => assertIs(await rejected(call(await closedOrigin(), {})), TRANSIENT));

    for (const [way, [path, options, expected]] of Object.entries(WAYS)) {
      if (without.includes(way)) continue;
      test(`${name}: ${way}`, async (t) =>
        assertIs(await rejected(call(`${await serve(t, fail)}/${path}`, options())), expected));
    }

    if (without.includes('status')) return;
    test(`${name}: statuses`, async (t) => {
      const origin = await serve(t, fail);
      for (const [status, expected] of Object.entries(STATUSES))
        assertIs(await rejected(call(`${origin}/${status}`, {})), expected);
    });
  });
}

test("AWS's code decides over its status", async (t) => {
  const origin = await serve(t, (request, response) =>
    response.writeHead(400).end(`<Error><Code>${request.url.split('/')[1]}</Code><Message>no</Message></Error>`),
  );
  const codes = { ThrottlingException: TRANSIENT, RequestTimeout: TIMEOUT, ExpiredToken: NONE };
  for (const [code, expected] of Object.entries(codes)) assertIs(await rejected(s3(`${origin}/${code}`)), expected);
});
