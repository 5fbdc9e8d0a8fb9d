import type { Helper } from './helpers.ts';

/** helpers.ts in PHP. They are closures, so that any number of templates can be loaded together. */
export const PHP_HELPERS: Record<Helper | 'get', string> = {
  get: String.raw`static function ($value, string ...$keys) {
        foreach ($keys as $key) {
            if (is_string($value)) {
                // JavaScript counts two for a character that takes four bytes.
                $value = $key === 'length'
                    ? preg_match_all('~[^\x80-\xbf]~', $value) + preg_match_all('~[\xf0-\xf7]~', $value)
                    : (preg_match('~^\d+$~', $key) ? preg_split('~~u', $value, -1, PREG_SPLIT_NO_EMPTY)[$key] ?? null : null);
                continue;
            }
            try {
                $found = is_array($value) || $value instanceof \ArrayAccess ? $value[$key] ?? null : null;
            } catch (\TypeError $numbersOnly) {
                $found = null;
            }
            $found ??= is_object($value) ? $value->$key ?? null : null;
            $value = $found ?? ($key === 'length' && is_countable($value) ? count($value) : null);
        }
        return $value;
    }`,
  text: String.raw`static function ($value) use (&$__text): string {
        if ($value instanceof \UnitEnum) {
            return (string) ($value->value ?? $value->name);
        }
        if ($value === null || is_string($value) || $value instanceof \Stringable || $value instanceof \Closure) {
            return $value instanceof \Closure ? '' : (string) $value;
        }
        if (is_array($value) && $value === array_values($value)) {
            return implode(',', array_map($__text, $value));
        }
        if (!is_float($value)) {
            return (string) json_encode($value);
        }
        if (!is_finite($value) || $value == 0) {
            return is_nan($value) ? 'NaN' : ($value == 0 ? '0' : ($value < 0 ? '-Infinity' : 'Infinity'));
        }
        // JavaScript writes an exponent only below 1e-6 and from 1e21.
        if (!preg_match('~^(-?)(\d)\.?(\d*?)0*e([-+]\d+)$~', json_encode($value), $parts)) {
            return json_encode($value);
        }
        [, $sign, $first, $rest, $power] = $parts;
        if ($power < -6 || $power > 20) {
            return $sign . rtrim("$first.$rest", '.') . "e$power";
        }
        return $sign . ($power < 0 ? '0.' . str_repeat('0', -1 - $power) . $first . $rest : str_pad($first . $rest, $power + 1, '0'));
    }`,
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
  truthy: String.raw`static fn ($value): bool => $value instanceof \Countable && !$value instanceof \SimpleXMLElement
        ? count($value) > 0 || !is_iterable($value)
        : $value === '0' || (is_float($value) ? $value && !is_nan($value) : (bool) $value)`,
  lead: String.raw`static fn (string $content): string => strspn($content, "\r\n", 0, 1) ? "\n" . $content : $content`,
  list: `static fn ($value): iterable => is_iterable($value) ? $value : []`,
};
