import type { Helper } from './helpers.ts';

/** helpers.ts in PHP. They are closures, so that any number of templates can be loaded together. */
export const PHP_HELPERS: Record<Helper | 'get', string> = {
  get: `static function ($value, string ...$keys) {
        foreach ($keys as $key) {
            if (is_array($value) || $value instanceof \\ArrayAccess) {
                $value = $value[$key] ?? ($key === 'length' && is_countable($value) ? count($value) : null);
            } else {
                $value = is_object($value) ? ($value->$key ?? null) : null;
            }
        }
        return $value;
    }`,
  text: `static fn ($value): string => $value === null || is_string($value) || $value instanceof \\Stringable
        ? (string) $value
        : (string) json_encode($value)`,
  html: `static fn (string $value): string => htmlspecialchars($value, ENT_COMPAT | ENT_SUBSTITUTE, 'UTF-8')`,
  url: String.raw`static fn (string $value): string => preg_match(
        '~^[\x00- ]*+(javascript:|vbscript:|data:(?!image/(?!svg)|audio/|video/|font/))~i',
        str_replace(["\t", "\n", "\r"], '', $value),
    ) === 0 ? $value : 'about:invalid'`,
  json: String.raw`static fn ($value): string => strtr(
        json_encode($value, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES | JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR),
        ['<' => '\u003c', '>' => '\u003e', '&' => '\u0026'],
    )`,
  quoted: String.raw`static fn (string $value): string => strtr(
        preg_replace_callback('~[^\w \x80-\xff]~', static fn ($mark) => sprintf('\u%04x', ord($mark[0])), $value),
        ["\u{2028}" => '\u2028', "\u{2029}" => '\u2029'],
    )`,
  css: String.raw`static fn (string $value): string => preg_match('~^(rgba?|hsla?|oklch|calc|var)\([\w .,%/+-]*\)$~D', $value)
        ? $value
        : preg_replace_callback('~[^\w #.,%+\x80-\xff-]~', static fn ($mark) => sprintf('\\%x ', ord($mark[0])), $value)`,
  truthy: `static fn ($value): bool => $value === '0' || (bool) $value`,
  list: `static fn ($value): iterable => is_iterable($value) ? $value : []`,
};
