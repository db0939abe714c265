let html;

function run() { return (html = library.highlight(serviceSource, { language: "typescript" }).value).length; }
function finish() { return html; }
