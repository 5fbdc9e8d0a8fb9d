// The page and the server both use this. Each passes in its own Valibot.
export const bookingSchema = (v) =>
  v.object({
    name: v.pipe(v.string(), v.trim(), v.nonEmpty('Tell us who is coming'), v.metadata({ autocomplete: 'name' })),
    email: v.pipe(
      v.string(),
      v.email(),
      v.description('We send the tickets here.'),
      v.metadata({ autocomplete: 'email' }),
    ),
    day: v.pipe(v.date(), v.minValue(new Date('2030-01-01'))),
    seats: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(8)), 2),
    workshop: v.picklist(['joinery', 'turning', 'finishing']),
    notes: v.optional(v.pipe(v.string(), v.maxLength(200), v.metadata({ widget: 'textarea' }))),
    terms: v.pipe(v.literal(true), v.title('I accept the workshop rules')),
  });
