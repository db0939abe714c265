const body = JSON.stringify(makeRequest());
let request;

function run() { return (request = JSON.parse(body)).orders.length; }
function finish() { return JSON.stringify(request); }
