const body = JSON.stringify(makeRequest());
let reply;

function run() {
  const { orders } = JSON.parse(body);
  reply = JSON.stringify({
    accepted: orders.map(order => ({ ...order, total: order.lines.reduce((sum, line) => sum + line.count * line.price, 0) })),
  });
  return reply.length;
}
function finish() { return reply; }
