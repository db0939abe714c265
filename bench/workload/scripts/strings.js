function run() {
  let text = "";
  for (let i = 0; i < 300; i++) text += `item-${i} `;
  let hash = 0;
  for (const word of text.trim().split(" ")) {
    const tail = word.toUpperCase().slice(word.indexOf("-")).padEnd(6, "x");
    for (let i = 0; i < tail.length; i++) hash = (hash * 31 + tail.charCodeAt(i)) % 1000003;
  }
  return hash;
}
