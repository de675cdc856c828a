// The cases talk to their own servers only, with their own credentials. So the environment is set before they load.
import { devNull } from 'node:os';

for (const key of Object.keys(process.env)) {
  if (/_proxy$|^(AWS_|ANTHROPIC_|OPENAI_|AZURE_|ELASTIC_|PG)/i.test(key)) delete process.env[key];
}
Object.assign(process.env, {
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_CONFIG_FILE: devNull,
  AWS_SHARED_CREDENTIALS_FILE: devNull,
  AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
  DO_NOT_TRACK: '1',
});

export const { default: cases } = await import('./cases/index.mjs');
