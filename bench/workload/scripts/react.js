const { createContext, createElement: h, renderToString, useContext, useMemo, useState } = library;
const orders = makeRequest().orders.slice(0, 40);
const Currency = createContext("$");

function Price({ amount }) {
  return h("span", { className: "price", style: { fontWeight: amount > 100 ? 700 : 400 } }, useContext(Currency), amount.toFixed(2));
}

function Order({ order }) {
  const [open] = useState(order.status === "open");
  const total = useMemo(() => order.lines.reduce((sum, line) => sum + line.count * line.price, 0), [order]);
  return h("section", { className: `order ${order.status}`, "data-id": order.id },
    h("h2", null, h("a", { href: `/orders?id=${order.id}&view=full` }, order.customer.name)),
    order.note && h("p", { title: order.note }, order.note),
    h("ul", null, order.lines.map(line => h("li", { key: line.sku }, line.count, " of ", line.sku, h(Price, { amount: line.price })))),
    h(Price, { amount: total }),
    h("button", { type: "button", disabled: !open, onClick() {} }, "Pay"));
}

let html;

function run() {
  html = renderToString(h(Currency.Provider, { value: "£" }, h("main", null, orders.map(order => h(Order, { key: order.id, order })))));
  return html.length;
}
function finish() { return html; }
