import { Order } from "./order.js";

// The service calls quote with the body of each request, and sends back what it returns.
export function quote(request) {
  const order = new Order(request);
  if (order.quantity >= 10) order.discountPercent = 5;
  if (order.totalCents >= 100000) order.discountPercent += 10;
  return { totalCents: order.totalCents, steps: order.steps };
}
