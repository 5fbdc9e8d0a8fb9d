import { bookingSchema } from './booking-schema.js';

Mortise.registerSchema('booking', bookingSchema(Mortise.v));
