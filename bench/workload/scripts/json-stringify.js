const request = makeRequest();
let body;

function run() { return (body = JSON.stringify(request)).length; }
function finish() { return body; }
