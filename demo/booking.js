import { bookingSchema } from './booking-schema.js';

document.querySelector('mt-form').schema = bookingSchema(Mortise.v);
