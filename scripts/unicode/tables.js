// Prints internal/jsregexp/unicode.txt of the engine. The format is described in unicode.go beside it.
const version = require("regenerate-unicode-properties/unicode-version.js");
const properties = require("regenerate-unicode-properties");
const propertyAliases = require("unicode-property-aliases-ecmascript");
const valueAliases = require("unicode-match-property-value-ecmascript/data/mappings.js");

// The packages have no case folding, so that is taken from this Node.js.
if (!version.startsWith(process.versions.unicode + ".")) throw new Error(`needs a Node.js with Unicode ${version}`);

function gaps(points) {
  const edges = points.flatMap((point, i) => [points[i - 1] !== point - 1 && point, points[i + 1] !== point + 1 && point + 1]).filter(edge => edge !== false);
  return edges.map((edge, i) => (edge - (edges[i - 1] ?? 0)).toString(36)).join(" ");
}
const spelled = text => Array.from(text, c => c.codePointAt(0).toString(36)).join(" ");
const namesOf = (name, aliases = []) => [...new Set([name, ...[...aliases].filter(([, to]) => to === name).map(([alias]) => alias)])].join(",");

console.log(`# Generated from the Unicode Character Database ${version}. Do not edit.
# Copyright © 1991-2025 Unicode, Inc. Distributed under the Unicode License v3, https://www.unicode.org/license.txt`);

for (const [property, kind] of Object.entries({ Binary_Property: "binary", General_Category: "gc", Script: "sc", Script_Extensions: "scx", Property_of_Strings: "strings" })) {
  for (const name of properties.get(property)) {
    if (name === "RGI_Emoji") continue; // the union of the other properties of strings
    const { characters, strings = [] } = require(`regenerate-unicode-properties/${property}/${name}.js`);
    const names = namesOf(name, kind === "binary" ? propertyAliases : valueAliases.get(property));
    console.log([`${kind}:${names}:${gaps(characters.toArray())}`, ...strings.map(spelled)].join(";"));
  }
}

const cased = require("regenerate-unicode-properties/Binary_Property/Changes_When_Casemapped.js").characters.clone()
  .add(require("regenerate-unicode-properties/Binary_Property/Changes_When_Casefolded.js").characters).toArray();
for (const [name, flags, points] of [["units", "gi", cased.filter(point => point <= 0xffff)], ["points", "giu", cased]]) {
  const all = String.fromCodePoint(...points);
  const classes = points.map(point => all.match(new RegExp(String.fromCodePoint(point), flags))).filter(members => members.length > 1);
  console.log([`fold:${name}:`, ...new Set(classes.map(members => spelled(members.join(""))))].join(";"));
}
