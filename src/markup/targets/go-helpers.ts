import type { Helper } from './helpers.ts';

/** helpers.ts in Go. `$name` becomes a name of the template's own, so that many can share a package. */
export const GO_HELPERS: Record<Helper | 'get' | 'join' | 'unwrap', string> = {
  unwrap: `func $unwrap(value any) reflect.Value {
	held := reflect.ValueOf(value)
	for held.Kind() == reflect.Pointer || held.Kind() == reflect.Interface {
		held = held.Elem()
	}
	return held
}`,
  get: `func $get(value any, keys ...string) any {
	for _, key := range keys {
		if entries, isPlain := value.(map[string]any); isPlain {
			value = entries[key]
			continue
		}
		var found reflect.Value
		switch held := $unwrap(value); held.Kind() {
		case reflect.Map:
			if held.Type().Key().Kind() == reflect.String {
				found = held.MapIndex(reflect.ValueOf(key).Convert(held.Type().Key()))
				break
			}
			for entries := held.MapRange(); !found.IsValid() && entries.Next(); {
				if fmt.Sprint(entries.Key()) == key {
					found = entries.Value()
				}
			}
		case reflect.Struct:
			field, isKnown := held.Type().FieldByName(key)
			if !isKnown || !field.IsExported() {
				field, isKnown = held.Type().FieldByNameFunc(func(name string) bool { return name != key && strings.EqualFold(name, key) })
			}
			if !isKnown {
				for _, each := range reflect.VisibleFields(held.Type()) {
					if name, _, _ := strings.Cut(each.Tag.Get("json"), ","); name == key && !isKnown {
						field, isKnown = each, true
					}
				}
			}
			if isKnown {
				// This fails behind an embedded pointer that is nil, and then nothing is found.
				found, _ = held.FieldByIndexErr(field.Index)
			}
		case reflect.String:
			units := utf16.Encode([]rune(held.String()))
			if index, err := strconv.Atoi(key); err == nil && index < len(units) {
				found = reflect.ValueOf(string(rune(units[index])))
			} else if key == "length" {
				found = reflect.ValueOf(len(units))
			}
		case reflect.Slice, reflect.Array:
			if index, err := strconv.Atoi(key); err == nil && index < held.Len() {
				found = held.Index(index)
			} else if key == "length" {
				found = reflect.ValueOf(held.Len())
			}
		}
		if !found.IsValid() || !found.CanInterface() {
			return nil
		}
		value = found.Interface()
	}
	return value
}`,
  join: `func $join(parts ...string) string {
	return strings.Join(parts, "")
}`,
  text: `func $text(value any) string {
	held := $unwrap(value)
	if !held.IsValid() || held.Kind() == reflect.Func {
		return ""
	}
	switch value.(type) {
	case fmt.Stringer, error:
		return fmt.Sprint(value)
	}
	if held.Kind() == reflect.Slice && held.Type().Elem().Kind() == reflect.Uint8 {
		return string(held.Bytes())
	}
	if held.Kind() == reflect.Slice || held.Kind() == reflect.Array {
		items := make([]string, held.Len())
		for index := range items {
			items[index] = $text(held.Index(index).Interface())
		}
		return strings.Join(items, ",")
	}
	if !held.CanFloat() {
		return fmt.Sprint(held.Interface())
	}
	if size := math.Abs(held.Float()); size == 0 {
		return "0"
	} else if size < 1e-6 || size >= 1e21 {
		written := strconv.FormatFloat(held.Float(), 'e', -1, held.Type().Bits())
		return strings.NewReplacer("e-0", "e-", "+Inf", "Infinity", "Inf", "Infinity").Replace(written)
	}
	return strconv.FormatFloat(held.Float(), 'f', -1, held.Type().Bits())
}`,
  html: String.raw`var $html = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\"", "&quot;").Replace`,
  url: String.raw`var (
	$schemes = regexp.MustCompile("(?i)^[\\x00- ]*(?:javascript:|vbscript:|data:(image/svg|image/|audio/|video/|font/)?)")
	$compact = strings.NewReplacer("\t", "", "\n", "", "\r", "").Replace
)

func $url(value string) string {
	found := $schemes.FindStringSubmatch($compact(value))
	if found == nil || strings.HasSuffix(found[1], "/") {
		return value
	}
	return "about:invalid"
}`,
  json: `func $json(value any) string {
	encoded, err := json.Marshal(value)
	if err != nil {
		return "null"
	}
	return string(encoded)
}`,
  quoted: String.raw`var $scriptMarks = regexp.MustCompile("[^\\w \\x{80}-\\x{2027}\\x{202a}-\\x{10ffff}]")

func $quoted(value string) string {
	return $scriptMarks.ReplaceAllStringFunc(value, func(mark string) string { return fmt.Sprintf("\\u%04x", []rune(mark)[0]) })
}`,
  css: String.raw`var (
	$styleCalls = regexp.MustCompile("^(rgba?|hsla?|oklch|calc|var)\\([\\w .,%/+-]*\\)$")
	$styleMarks = regexp.MustCompile("[^\\w #.,%+\\x{80}-\\x{10ffff}-]")
)

func $css(value string) string {
	if $styleCalls.MatchString(value) {
		return value
	}
	return $styleMarks.ReplaceAllStringFunc(value, func(mark string) string { return fmt.Sprintf("\\%x ", mark[0]) })
}`,
  truthy: `func $truthy(value any) bool {
	if number, isNumber := value.(interface{ Float64() (float64, error) }); isNumber && $unwrap(value).Kind() == reflect.String {
		value, _ = number.Float64()
	}
	switch held := $unwrap(value); held.Kind() {
	case reflect.Invalid:
		return false
	case reflect.Float32, reflect.Float64:
		return held.Float() > 0 || held.Float() < 0
	case reflect.Slice, reflect.Array:
		return held.Len() > 0
	case reflect.Struct:
		return true
	default:
		return !held.IsZero()
	}
}`,
  lead: String.raw`// $lead holds back what is written until its result is called.
func $lead(out *bufio.Writer) func() {
	page, content := *out, new(strings.Builder)
	*out = *bufio.NewWriter(content)
	return func() {
		out.Flush()
		*out = page
		if strings.IndexAny(content.String(), "\r\n") == 0 {
			out.WriteByte('\n')
		}
		out.WriteString(content.String())
	}
}`,
  list: `func $list(value any) []any {
	items, isPlain := value.([]any)
	if held := $unwrap(value); !isPlain && (held.Kind() == reflect.Slice || held.Kind() == reflect.Array) {
		for index := 0; index < held.Len(); index++ {
			items = append(items, held.Index(index).Interface())
		}
	}
	return items
}`,
};
