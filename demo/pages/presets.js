/** The texts that the front page starts from, as they are shown. */
export const PRESETS = {
  'Sign up': {
    schema: `{
  "type": "object",
  "required": ["email", "plan"],
  "properties": {
    "email": {
      "type": "string",
      "format": "email"
    },
    "seats": {
      "type": "integer",
      "minimum": 1
    },
    "plan": { "enum": ["monthly", "yearly"] },
    "news": {
      "type": "boolean",
      "title": "Send me the newsletter"
    }
  }
}`,
    record: `{
  "id": 7,
  "seats": 2,
  "plan": "monthly",
  "news": false
}`,
  },
  'An order': {
    schema: `{
  "type": "object",
  "x-ui": { "columns": 2 },
  "required": ["customer", "email", "lines"],
  "properties": {
    "customer": { "type": "string" },
    "email": {
      "type": "string",
      "format": "email"
    },
    "deliverOn": {
      "type": "string",
      "format": "date",
      "x-ui": { "widget": "date-picker" }
    },
    "status": { "enum": ["draft", "paid"] },
    "lines": {
      "type": "array",
      "x-ui": { "widget": "table" },
      "items": {
        "type": "object",
        "required": ["item", "price"],
        "properties": {
          "item": { "type": "string" },
          "price": {
            "type": "number",
            "x-ui": { "currency": "EUR" }
          }
        }
      }
    }
  }
}`,
    record: `{
  "customer": "Mill Lane Joinery",
  "email": "yard@example.com",
  "deliverOn": "2030-03-11",
  "status": "paid",
  "lines": [
    { "item": "Oak table", "price": 1249.9 },
    { "item": "Ash stool", "price": 85 }
  ],
  "couponId": null
}`,
  },
  'A list': {
    schema: `{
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
    record: '',
  },
  'A branch': {
    schema: `{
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
    record: '',
  },
};
