const _ = library;
const request = makeRequest();
const summary = _.template("<%- name %>: <%= count %> orders");
let report;

function run() {
  const orders = _.cloneDeep(request.orders.slice(0, 100));
  const total = order => _.sumBy(order.lines, line => line.count * line.price);
  report = {
    unchanged: _.isEqual(orders, _.take(request.orders, 100)),
    byCity: _.mapValues(_.groupBy(orders, "customer.address.city"), group => _.round(_.sumBy(group, total), 2)),
    largest: _(orders).filter({ gift: false }).orderBy([total, "id"], ["desc", "asc"]).take(10).map(o => _.pick(o, "id", "customer.name")).value(),
    products: _(orders).flatMap("lines").map("sku").uniq().map(_.camelCase).sort().value(),
    customers: _.map(_.countBy(orders, o => _.deburr(_.get(o, "customer.name"))), (count, name) => summary({ name, count })),
    merged: _.merge({}, ...orders.slice(0, 20)),
  };
  return report.products.length;
}
function finish() { return JSON.stringify(report); }
