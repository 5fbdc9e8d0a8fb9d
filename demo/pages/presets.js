/** The schemas that the front page starts from, as they are shown. */
export const PRESETS = {
  'Sign up': `{
  "type": "object",
  "required": ["email", "plan"],
  "properties": {
    "email": {
      "type": "string",
      "format": "email"
    },
    "seats": {
      "type": "integer",
      "minimum": 1,
      "default": 2
    },
    "plan": { "enum": ["monthly", "yearly"] },
    "news": {
      "type": "boolean",
      "title": "Send me the newsletter"
    }
  }
}`,
  'A list': `{
  "type": "object",
  "required": ["boards"],
  "properties": {
    "boards": {
      "type": "array",
      "minItems": 1,
      "items": {
        "type": "object",
        "title": "Board",
        "required": ["timber", "metres"],
        "properties": {
          "timber": { "enum": ["oak", "ash"] },
          "metres": {
            "type": "number",
            "maximum": 6
          }
        }
      }
    }
  }
}`,
  'A branch': `{
  "oneOf": [{
    "type": "object",
    "required": ["delivery", "day"],
    "properties": {
      "delivery": { "const": "collect" },
      "day": {
        "type": "string",
        "format": "date"
      }
    }
  }, {
    "type": "object",
    "required": ["delivery", "address"],
    "properties": {
      "delivery": { "const": "post" },
      "address": {
        "type": "string",
        "x-widget": "textarea"
      }
    }
  }]
}`,
};
