// Writes cldr.bin and Unicode's notice into the directory that is named. The format is described in cldr.go there.
const fs = require("node:fs");
const path = require("node:path");
const zlib = require("node:zlib");
const { core, remap } = require("./read.js");
const { sections } = require("./locale.js");
const shared = require("./shared.js");

// Each comes with all its regional forms.
const languages = `ar bg bn ca cs da de el en es et fa fi fil fr gu he hi hr hu id it ja kn ko lt lv ml mr ms nb nl no pl pt ro ru sk sl
  sr sv sw ta te th tr uk ur vi zh`.split(/\s+/);
const otherScripts = /^(en-Dsrt|en-Shaw|hi-Latn|ms-Arab|zh-Latn|el-polyton)/;
const isWanted = locale => languages.includes(locale.split("-")[0]) && !otherScripts.test(locale);

const locales = require("cldr-core/availableLocales.json").availableLocales.full.filter(isWanted);
const shorter = locale => locale.split("-").slice(0, -1).join("-");

function parentOf(locale) {
  const parent = core("parentLocales").parentLocale[locale] ?? shorter(locale);
  return locales.includes(parent) ? parent : undefined;
}

// dataOf says whose data each tag has. Besides those with data, there are tags such as en-US and zh-TW.
function dataOf() {
  const tags = Object.fromEntries(locales.map(locale => [locale, locale]));
  for (const tag of require("cldr-core/defaultContent.json").defaultContent.filter(isWanted)) tags[tag] = tags[shorter(tag)];
  for (const tag of Object.keys(tags)) {
    const [, language, script, region] = tag.match(/^(\w+)-(\w{4})-(\w{2})$/) ?? [], likely = core("likelySubtags");
    if (script && (likely[`${language}-${region}`] ?? likely[language]).includes(script)) tags[`${language}-${region}`] ??= tags[tag];
  }
  return tags;
}

// difference has the fields, and the entries of tables, in which a section differs from its parent's.
function difference(section, parent) {
  const differs = (a, b) => JSON.stringify(a) !== JSON.stringify(b);
  return remap(section, (field, value) => {
    if (!differs(value, parent[field])) return;
    if (typeof value !== "object" || Array.isArray(value)) return [field, value];
    return [field, remap({ ...parent[field], ...value }, key => differs(value[key], parent[field][key]) && [key, value[key] ?? null])];
  });
}

const entries = remap(shared, (name, make) => [name, make()]);
entries.locales = { data: dataOf(), parents: Object.fromEntries(locales.map(locale => [locale, parentOf(locale)])) };
const regionsOfZones = new Set(entries.timeZones.zones.map(zone => zone.region));
for (const [name, make] of Object.entries(sections)) {
  const made = Object.fromEntries(locales.map(locale => [locale, make(locale, regionsOfZones)]));
  for (const locale of locales) {
    const own = parentOf(locale) ? difference(made[locale], made[parentOf(locale)]) : made[locale];
    if (Object.keys(own).length) entries[`${locale}/${name}`] = own;
  }
}

const deflate = text => zlib.deflateRawSync(text, { level: 9 });
const streams = Object.entries(entries).map(([name, value]) => [name, deflate(JSON.stringify(value))]);
const index = deflate(streams.map(([name, stream]) => `${name} ${stream.length}\n`).join(""));
const file = Buffer.concat([index, ...streams.map(([, stream]) => stream)]);

const directory = process.argv[2], { version } = require("cldr-core/package.json");
fs.writeFileSync(path.join(directory, "cldr.bin"), file);
fs.writeFileSync(path.join(directory, "NOTICE"), `cldr.bin is generated from the Unicode CLDR ${version}, which has this notice.\n\n${fs.readFileSync(require.resolve("cldr-core/LICENSE"))}`);
console.log(`Wrote ${file.length} bytes for ${languages.length} languages and ${Object.keys(entries.locales.data).length} tags.`);
