/**
 * The `info` of every error of the chain (VError's too) in one new object. For a key that several have, the outer wins.
 *
 * @example
 * infoWithCauses(err); // { orderId: 812, table: 'orders' }
 */
export declare const infoWithCauses: (err: unknown) => Record<string, unknown>;
