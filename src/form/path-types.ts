import type { Path } from '../schema/valibot/types.ts';

type Leaf = string | number | bigint | boolean | symbol | null | undefined | Date | Blob;

/** An input while it is being filled in: any part of it may be missing. */
export type PartialInput<T> = unknown extends T
  ? unknown
  : | (T extends Leaf
        ? T
        : T extends Set<infer Item>
          ? Set<Item> | PartialInput<Item>[]
          : { [K in keyof T]?: PartialInput<T[K]> })
    | undefined;

/** A JSON Merge Patch of `T`: any key may be absent or `null`, and a list is whole. */
export type Changes<T> = unknown extends T
  ? Record<string, unknown>
  : T extends Leaf | readonly unknown[] | Set<unknown>
    ? T
    : { [K in keyof T]?: (unknown extends T[K] ? unknown : Changes<T[K]>) | null };

type KeyOf<T> = unknown extends T
  ? string | number
  : T extends Leaf
    ? never
    : T extends readonly unknown[]
      ? number extends T['length']
        ? number
        : { [K in keyof T]: K extends `${infer Index extends number}` ? Index : never }[number]
      : T extends Set<unknown>
        ? number
        : Extract<keyof T, string | number>;

type Child<T, K> = unknown extends T
  ? unknown
  : T extends Leaf
    ? never
    : T extends Set<infer Item>
      ? Item
      : K extends keyof T
        ? T[K]
        : never;

/** The type at `P` in `T`, across every branch of a union. */
export type PathValue<T, P extends Path> = P extends readonly [infer Key, ...infer Rest extends Path]
  ? PathValue<Child<T, Key>, Rest>
  : P extends readonly []
    ? T
    : unknown;

/** `P` if `T` has it. If not, the path up to the wrong key with the keys that would do there. */
export type ValidPath<T, P extends Path, Seen extends Path = readonly []> = P extends readonly [
  infer Key extends string | number,
  ...infer Rest extends Path,
]
  ? Key extends KeyOf<T>
    ? ValidPath<Child<T, Key>, Rest, readonly [...Seen, Key]>
    : readonly [...Seen, KeyOf<T>]
  : P extends readonly []
    ? Seen
    : Path;

type IsList<T> = unknown extends T
  ? true
  : T extends Set<unknown>
    ? true
    : T extends readonly unknown[]
      ? number extends T['length']
        ? true
        : never
      : never;

/** Like `ValidPath`, for a path that ends at a list of any length. */
export type ValidArrayPath<T, P extends Path> =
  P extends ValidPath<T, P> ? ([IsList<PathValue<T, P>>] extends [never] ? never : ValidPath<T, P>) : ValidPath<T, P>;
