// What Go calls and exports.
const order = {
  ID: 7, Customer: "Ada", Paid: true,
  Lines: [{ SKU: "tea", Count: 2, Price: 4.5 }, { SKU: "cup", Count: 4, Price: 9 }, { SKU: "pot", Count: 1, Price: 32 }],
};

function add(a, b) { return a + b; }
