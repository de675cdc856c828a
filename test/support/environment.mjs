// The environment of a typical service. The secrets are made here, so that no file holds one that a scanner would stop.
import { createHash } from 'node:crypto';

/** Each secret that is in the environment, as a program would use it. */
export const secretParts = [];

const digest = (seed, encoding) => createHash('sha256').update(seed).digest(encoding);
const secret = (value) => secretParts.push(value) && value;
const letters = (length = 32) => secret(digest(`${secretParts.length}`, 'base64').replace(/\W/g, '').slice(0, length));
const hex = (length = 32) => secret(digest(`${secretParts.length}`, 'hex').slice(0, length));
const base64 = () => secret(digest(`${secretParts.length}`, 'base64'));

const secrets = {
  SENDGRID_KEY: letters(),
  DB_PASSWORD_PROD: secret('correct-horse'),
  LDAP_BIND_PW: secret('Winter2026'),
  DB_PW: secret('sunshine'),
  JWT_SECRET_OLD: secret('keyboard cat'),
  SECRET_SMTP: secret('mailer-pass'),
  API_KEY_V2: secret('demo-access'),
  GITHUB_PAT: letters(40),
  PGPASSWORD: secret('letmein'),
  NPM_TOKEN: letters(),
  AWS_SECRET_ACCESS_KEY: secret('wJ3lrXUtnF/K7MDENG/bPxRfiCYz9QmTw2LkV8eA'),
  AZURE_STORAGE_KEY: base64(),
  HEROKU_KEY: secret('3f786850-e387-4550-9dab-836ed7e6dc88'),
  HASH_SALT: secret('pinch-of-it'),
  DATABASE_URL: `postgres://shop:${encodeURIComponent(secret('p@ss word'))}@db.internal:5432/shop`,
  REDIS_URL: `redis://:${secret('open-sesame')}@cache.internal:6379`,
  SQL_CONNECTION: `Server=db;Password=${secret('Tr0ub4dor')};Database=shop`,
  UPSTREAM_AUTH_HEADER: `Bearer ${secret('short.one-1')}`,
  BROKER_CONFIG: JSON.stringify({ user: 'ada', password: secret('quoted"one') }),
  SENTRY_DSN: `https://${hex()}@o1.ingest.test/1`,
  RPC_URL: `https://mainnet.rpc.test/v3/${hex()}`,
  SLACK_WEBHOOK: `https://hooks.slack.test/services/T024BE7LD/B01ABCDEF/${letters(24)}`,
  PARTNERS: `${letters()},${letters()}`,
  OTEL_EXPORTER_OTLP_HEADERS: `x-team=${letters(22)},x-dataset=orders`,
  RAILS_MASTER: hex(),
  JWT_KEY: secret('Summer2024!'),
  STRIPE_KEY: secret('dev-stripe-123'),
  BASIC_AUTH: `admin:${secret('letmein99')}`,
  API_KEYS: `${secret('alpha-key-2024')},${secret('beta-key-2024')}`,
  HSM_PIN: secret('918273'),
  VAULT_SECRET_ID: secret('7c9e6679-7425-40de-944b-e07fc1f90ae7'),
  SEARCH_HOST: `https://search.test/${hex()}`,
};

export const settings = {
  PATH: '/usr/local/bin:/nix/store/9krlzvny65gdc8s7kpb6lkx8cd02c25b-node/bin',
  HOME: '/home/service',
  PWD: '/srv/releases/20261224101500',
  OLDPWD: '/workdir',
  LANG: 'en_US.UTF-8',
  TZ: 'Europe/Berlin',
  HOSTNAME: 'shop-7d9f8b6c5d4e3f2a1b-x2k9p',
  NODE_ENV: 'production',
  NODE_OPTIONS: '--require /opt/agent/4f8a1c9e7b3d5a2f6e0c/register.js --max-old-space-size=4096',
  LOG_LEVEL: 'warning',
  AWS_REGION: 'eu-central-1',
  AWS_ROLE_ARN: 'arn:aws:iam::123456789012:role/ShopStack-TaskRole30FC0FBB-1A2B3C4D5E6F7',
  S3_BUCKET: 'shop-assets-3f786850e387550fdab8',
  S3_KEY_PREFIX: 'uploads',
  SORT_KEY: 'created',
  QUEUE_KEY: 'jobs:orders',
  GIT_COMMIT: digest('commit', 'hex').slice(0, 40),
  GITHUB_SHA: digest('sha', 'hex').slice(0, 40),
  APP_VERSION: '2.14.0-9f86d081884c7d659a2f',
  OAUTH_CLIENT_ID: '6ba7b810-9dad-41d1-80b4-00c04fd430c8',
  STRIPE_PUBLISHABLE_KEY: `pk_test_${digest('public', 'hex').slice(0, 24)}`,
  JWT_PUBLIC_KEY: digest('jwk', 'base64'),
  JWT_ISSUER: 'acme-accounts',
  JWT_ALGORITHM: 'HS256-GCM',
  AUTH_PROVIDER: 'keycloak',
  API_KEY_HEADER: 'X-Api-Key',
  AUTH_HEADER: 'Authorization',
  SESSION_COOKIE_NAME: 'shop_session',
  COOKIE_DOMAIN: 'shop.example.test',
  SECRET_NAME: 'prod/shop/database',
  DB_PASSWORD_FILE: 'db-password.txt',
  TLS_PRIVATE_KEY: '/etc/tls/server.key',
  TOKEN_URL: 'https://login.example.test/oauth2/token',
  TOKEN_TTL: '86400000',
  PASSWORD_RESET_ENABLED: 'enabled',
  MAX_TOKENS: '128000',
  API_URL: 'https://a1b2c3d4e5f6g7h8i9.execute.example.test/v2/orders',
  POSTGRES_USER: 'postgres',
  POSTGRES_PASSWORD: 'postgres',
  FEATURE_FLAGS: 'enableNewCheckoutFlow,useFastInventoryLookup',
  ORDER_KEY: 'createdAt',
  API_TOKEN_ENV: 'staging',
  TOKEN_SERVICE_PORT: 'tcp://10.96.4.19:80',
  GOOGLE_APPLICATION_CREDENTIALS: 'keys/service-account.json',
  MAIL_FROM: 'no-reply@shop.example.test',
};

export const environment = { ...secrets, ...settings };
