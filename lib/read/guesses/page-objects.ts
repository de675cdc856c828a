// The objects of a web page and of its framework. They lead to the whole page, with all that was typed into it.
import {
  hasMethod,
  isInstance,
  isObject,
  isPlainObject,
  read,
  readText,
  type UnknownObject,
} from '../../values/read.js';

/** The placeholder for a DOM node, a window or a component's instance, or `undefined` for any other value. */
export const findPagePlaceholder = (value: unknown): string | undefined => {
  if (!isObject(value) || isInstance(value, Error)) return undefined;
  if (hasMethod(value, 'cloneNode') && read(value, 'nodeType'))
    return `[${readText(value, Symbol.toStringTag) || 'Node'}]`;
  if (read(value, 'window') === value) return '[Window]';
  const isVue = hasMethod(value, '$watch');
  const isReact = hasMethod(value, 'setState') && hasMethod(value, 'forceUpdate');
  return isVue || isReact ? '[Component]' : undefined;
};

/** Whether a value is a node of a framework's own tree. */
export const isVirtualNode = (value: UnknownObject): boolean => {
  const isReactElement = typeof read(value, '$$typeof') === 'symbol';
  const isVue3Node = read(value, '__v_isVNode') === true || (hasMethod(value, 'emit') && !!read(value, 'subTree'));
  if (isReactElement || isVue3Node) return true;
  // React's fibers and Vue 2's nodes are instances of classes.
  return !isPlainObject(value) && ['memoizedProps', 'isRootInsert'].some((key) => read(value, key) !== undefined);
};

/** A NodeList, an HTMLCollection or a jQuery collection. */
export const isNodeCollection = (value: UnknownObject): boolean =>
  hasMethod(value, Symbol.iterator) && !!findPagePlaceholder(read(value, 0));
