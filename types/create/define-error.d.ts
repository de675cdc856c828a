import type { CodeOf, DefinedErrorClass, ErrorBase, ErrorDefinition, ExtraOf, InfoOf, OptionsOf, Overrides } from './defined-types.js';
/**
 * Makes an error class. Its first argument becomes `info`, or the message if it is a string; its second holds `cause`
 * and other options.
 *
 * @example
 * const UserNotFound = defineError('UserNotFound', {
 *   code: 'USER_NOT_FOUND',
 *   message: ({ id }: { id: number }) => `No user ${id}`,
 * });
 * throw new UserNotFound({ id: 7 }, { cause });
 */
export declare function defineError<Base extends ErrorBase | undefined = undefined, const Code extends string | number | undefined = CodeOf<Base> & (string | number | undefined), Info = InfoOf<Base>, Fields = unknown>(name: string, options?: ErrorDefinition<Base, Code, Info, Fields>): DefinedErrorClass<Code, Info, ExtraOf<Base> & Fields, OptionsOf<Base> & Overrides<Fields>>;
