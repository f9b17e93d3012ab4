import { toJsonSchema, type ConversionConfig } from '@valibot/to-json-schema';
import { runnerImport, type Plugin } from 'vite';
import type * as Format from '../src/core/profile/format.ts';

const CONFIG: ConversionConfig = {
  // A schema has room for one pattern, so a second goes under allOf.
  overrideAction: ({ valibotAction: action, jsonSchema, errors }) =>
    errors && 'requirement' in action && action.requirement instanceof RegExp
      ? { ...jsonSchema, allOf: [...(jsonSchema.allOf ?? []), { pattern: action.requirement.source }] }
      : undefined,
};

/** Writes the profile's JSON Schema, for editors. */
export const profileJsonSchema: Plugin = {
  name: 'profile-json-schema',
  async generateBundle() {
    // Node alone cannot load the source, whose imports have no extension.
    const { claimSchema, profileSchema } = (await runnerImport<typeof Format>('/src/core/profile/format.ts')).module;
    const schema = {
      title: 'Claimcheck profile',
      ...toJsonSchema(profileSchema, { ...CONFIG, definitions: { claimSchema } }),
    };
    const source = `${JSON.stringify(schema, null, 2)}\n`;
    this.emitFile({ type: 'asset', fileName: 'claimcheck.profile.schema.json', source });
  },
};
