const body = `[["tea", 450, 2], ["cup", 900, 4], ["pot", 3200, 1], ["tin", 700, 3], ["mat", 250, 6]]`;

function run() {
  const reply = new Reply();
  for (const row of JSON.parse(body)) {
    const item = new Item();
    item.name = row[0];
    item.cents = row[1];
    item.count = row[2];
    reply.total += item.cents * item.count;
  }
  if (reply.total > 10000) reply.status = 202;
  return JSON.stringify([reply.status, reply.total]);
}
