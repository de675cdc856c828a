// No status or header of an upstream reaches the client, whichever library called it.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import * as kit from '../support/kit.mjs';
import { serve } from '../support/loopback.mjs';
import { cases } from './load.mjs';

const FROM_A_RESPONSE = /_(4\d\d|http|errors|card|rpc|status)$|^s3_/;

// The servers of the cases are still listening.
after(() => setTimeout(() => process.exit(), 1000).unref());

test('each error that came from a response gives a plain 500 in every framework', async (t) => {
  let error;
  const fail = () => Promise.reject(error);
  const options = { onError() {} };
  const fastify = Fastify().setErrorHandler(kit.fastifyErrorHandler(options)).get('/', fail);
  await fastify.ready();
  const listeners = [
    express().get('/', fail).use(kit.expressErrorHandler(options)),
    fastify.routing,
    new Koa().use(kit.koaErrorHandler(options)).use(fail).callback(),
    getRequestListener(new Hono().get('/', fail).onError(kit.honoErrorHandler(options)).fetch, {
      overrideGlobalObjects: false,
    }),
  ];
  const origins = await Promise.all(listeners.map((listener) => serve(t, listener)));

  const names = Object.keys(cases).filter((name) => FROM_A_RESPONSE.test(name));
  assert.ok(names.length >= 20);
  for (const name of names) {
    error = await cases[name].make();
    for (const origin of origins) {
      const response = await fetch(origin);
      const passedOn = [...response.headers.keys()].filter((key) => /request-id|cookie|retry|ratelimit/.test(key));
      assert.deepEqual([await response.json(), passedOn], [kit.toProblem(1), []], name);
    }
  }
});
