const data = `{
  "title": "Evening classes",
  "classes": [
    { "name": "Dovetails", "seats": 3, "full": false },
    { "name": "Mortise & tenon", "seats": 0, "full": true },
    { "name": "Sharpening", "seats": 8, "full": false }
  ]
}`;

const tempile = `<mt-card>
  <mt-heading>{{ title }}</mt-heading>
  <for @js="const lesson of classes">
    <mt-row justify="space-between">
      <mt-text>{{ lesson.name }}</mt-text>
      <if @js="lesson.full">
        <mt-tag variant="danger">Full</mt-tag>
        <else>
          <mt-tag>{{ lesson.seats }} seats</mt-tag>
        </else>
      </if>
    </mt-row>
  </for>
  <mt-button>Book a seat</mt-button>
</mt-card>
`;

const fourLess = `component Seats {
  if full: mt-tag "Full" variant:"danger"
  else: mt-tag $count " seats"
}

mt-card {
  mt-heading $title
  for lesson in classes: mt-row justify:"space-between" {
    mt-text \${lesson.name}
    Seats full:\${lesson.full} count:\${lesson.seats}
  }
  mt-button "Book a seat"
}
`;

const sakko = `<booking {
  @state { seats = 1; name = "" }
  @derived { price = seats * 35 }

  card {
    heading: "Book an evening"
    input(label "Name") @bind=name
    row {
      button(secondary) @click { seats = Math.max(1, seats - 1) }: "Fewer"
      button(secondary) @click { seats++ }: "More"
      text(bold): "{seats} for €{price}"
    }
    text(dim) @if=name: "See you there, {name}."
  }
}>
`;

export const EXAMPLES = {
  tempile: { source: tempile, data, target: 'html' },
  '4less': { source: fourLess, data, target: 'html' },
  sakko: { source: sakko, data: '{}', target: 'component' },
};
