// draw(seed, count) returns a line for each pair of a pattern and an input. It runs unchanged on both engines.
function draw(seed, count) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  function below(n) {
    state ^= state << 13; state ^= state >>> 17; state ^= state << 5;
    return (state >>> 0) % n;
  }
  const pick = list => list[below(list.length)];
  const some = (most, make, separator = "") => Array.from({ length: below(most + 1) }, make).join(separator);
  const words = text => text.split(" ");

  const plain = [..."aaabbbcAB1 \n-_"], exotic = [..."éÉſKksß😀😁𐐀𐐨\u2028", "\ud83d", "\ude00"];
  const escapes = words(String.raw`\d \D \w \W \s \S \n \x61 \u0062 \ud83d \ud83d\ude00 \cJ \0 \. \p{Lu} \P{Ll} \p{sc=Latin} \u{1f600}`);
  const doubtful = words(String.raw`\c \c1 \8 \01 \377 \400 \k \- \a \x6 \u12 { } ] {1 {,2} \p \b \B ( ) [ * \ (?`);
  const quantifiers = words("* + ? * + ? {2} {0} {1} {0,1} {1,2} {2,} {0,3}");

  function pattern(flags, letters) {
    const sets = flags.includes("v");
    let names = 0;
    const member = () => below(40) ? below(4) ? pick(letters) : pick(below(2) ? escapes : words("a-c A-Z 0-9 b-b 😀-😂")) : pick(doubtful);
    const operand = depth => below(4) ? member() : depth && below(2) ? charClass(depth - 1) : `\\q{${some(2, () => some(2, () => pick(letters)), "|")}}`;
    const charClass = depth => `[${below(4) ? "" : "^"}${sets ? some(3, () => operand(depth), pick(["", "", "&&", "--"])) : some(3, member)}]`;
    function atom(depth) {
      switch (below(depth ? 14 : 9)) {
        case 0: return ".";
        case 1: return pick(escapes);
        case 2: return charClass(2);
        case 3: return below(8) ? pick(letters) : pick(doubtful);
        case 4: return below(3) ? pick(letters) : pick(words(String.raw`\1 \1 \2 \k<n0>`));
        case 9: case 10: return `(${below(4) ? "" : `?<n${names++}>`}${choices(depth - 1)})`;
        case 11: case 12: return `(?:${choices(depth - 1)})`;
        case 13: return `(?${pick(words("= ! <= <!"))}${choices(depth - 1)})`;
        default: return pick(letters);
      }
    }
    const term = depth => below(10) ? atom(depth) + (below(5) < 2 ? pick(quantifiers) + (below(4) ? "" : "?") : "") : pick(words(String.raw`^ $ \b \B`));
    const choices = depth => Array.from({ length: below(3) ? 1 : 2 + below(2) }, () => some(2, () => term(depth)) + (below(6) ? term(depth) : "")).join("|");
    return choices(below(4));
  }

  const show = value => JSON.stringify(value).replace(/[^ -~]/g, c => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const lines = [];
  while (lines.length < count) {
    const letters = below(3) ? plain : [...plain, ...exotic];
    // V8 does not yet fold the operands of a class under the flag v as the standard says.
    const flags = pick(["", "", "i", "u", "u", "iu", "v"]) + pick(["", "", "m", "s"]) + pick(["", "", "g", "y"]) + "d";
    const source = pattern(flags, letters);
    if (flags.includes("v") && /\[\^]|\[\^.*\)[{+]/s.test(source)) continue; // V8 loses the quantifier or the negation
    let regexp;
    try {
      regexp = new RegExp(source, flags);
    } catch (error) {
      lines.push(`${show([source, flags])} ${error.name}`);
      continue;
    }
    for (let i = 0; i < 5; i++) {
      const input = some(10, () => pick(letters)), from = regexp.lastIndex = below(3) ? 0 : below(input.length + 1);
      // V8 tries an empty match between the halves of a pair, where the standard does not.
      const splitsPair = at => /[uv]/.test(flags) && input.codePointAt(at - 1) > 0xffff;
      const match = regexp.exec(input), hasPair = /[uv]/.test(flags) && [...input].length < input.length;
      const found = splitsPair(from) || hasPair && /\\B|\(\?<?!/.test(source) ? "not compared" : show(match && [match.indices, match.groups]);
      // In a global replace, V8 can overlook that a reference to a group may be empty.
      const replaced = hasPair || /[uv].?g/.test(flags) && /\\[12k]/.test(source) ? "" : input.replace(regexp, "<$1>");
      lines.push(`${show([source, flags, input, from])} ${found} ${show([replaced, hasPair || input.split(regexp)])}`);
    }
  }
  return lines.slice(0, count).join("\n");
}
