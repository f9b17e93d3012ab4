import { isObject, stringify, type Json, type JsonObject } from '@/core/basics/json';

/** One that has what the policy's filter asks for, and one of another user. */
export function exampleItems(policy: Json | undefined, resource: string): string {
  const filter = isObject(policy) ? policy[resource] : undefined;
  const { id = '12345', custom_data = { user_id: 'u-17', account_id: 'a-42' } }: JsonObject = isObject(filter)
    ? filter
    : {};
  const other = { id: '67890', custom_data: { user_id: 'u-99', account_id: 'a-7' } };
  return `[\n  ${stringify({ id, custom_data })},\n  ${stringify(other)}\n]`;
}
