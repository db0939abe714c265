// Makes the sections that belong to no locale. Their Go types are in intl/internal/cldr/shared.go.
const { core, main, remap, withPrefix, byZone } = require("./read.js");
const { simpleUnits, symbolsOf } = require("./locale.js");

const keywordsIn = file => require(`cldr-bcp47/bcp47/${file}.json`).keyword;
const types = key => remap(key, (name, type) => !name.startsWith("_") && [name, type]);

// keywordAliases is keyed as "ca/islamicc".
function keywordAliases() {
  const aliases = {};
  for (const file of ["calendar", "collation", "measure", "number", "timezone", "variant", "transform"]) {
    for (const [key, values] of Object.values(keywordsIn(file)).flatMap(Object.entries)) {
      for (const [name, type] of Object.entries(types(values))) {
        if (type._preferred) aliases[`${key}/${name}`] = type._preferred;
        for (const alias of type._alias?.toLowerCase().split(" ") ?? []) {
          if (/^[a-z\d]{3,8}(-[a-z\d]{3,8})*$/.test(alias) && !(alias in values)) aliases[`${key}/${alias}`] = type._preferred ?? name;
        }
      }
    }
  }
  return aliases;
}

function aliases() {
  const all = core("aliases", "metadata").alias, replacements = table => remap(table, (from, to) => [from, to._replacement]);
  return {
    languages: replacements(all.languageAlias), scripts: replacements(all.scriptAlias), regions: replacements(all.territoryAlias),
    variants: replacements(all.variantAlias), subdivisions: replacements(all.subdivisionAlias), keywords: keywordAliases(),
  };
}

// Most likely tags start with the language that they are for, which is left out.
const likely = () => ({ tags: remap(core("likelySubtags"), (from, to) => [from, to.startsWith(from + "-") ? to.slice(from.length) : to]) });

function plurals() {
  const rules = table => remap(table, (language, set) => [language, remap(withPrefix(set, "pluralRule-count-"), (count, rule) => count !== "other" && [count, rule.split("@")[0].trim()])]);
  return {
    cardinal: rules(core("plurals", "plurals-type-cardinal")), ordinal: rules(core("ordinals", "plurals-type-ordinal")),
    ranges: remap(core("pluralRanges", "plurals"), (language, set) =>
      [language, remap(withPrefix(set, "pluralRange-start-"), (ends, count) => count !== "other" && [ends.replace("-end-", "/"), count])]),
  };
}

function numbering() {
  const lent = (locale, system) => symbolsOf(main("numbers", locale, "numbers").numbers["symbols-numberSystem-" + system]);
  return {
    digits: remap(core("numberingSystems"), (name, system) => system._digits && [name, system._digits]),
    // The packages leave out the root's symbols for these two systems, so they come from locales that use them.
    symbols: { arab: { ...lent("ar", "arab"), nan: "NaN", exponential: lent("ckb", "arab").exponential }, arabext: lent("ps", "arabext") },
    currencyDigits: remap(core("currencyData").fractions, (code, fraction) => fraction._digits !== "2" && [code, +fraction._digits]),
    units: simpleUnits,
  };
}

function timeZones() {
  const meta = core("metaZones"), uses = byZone(meta.metazoneInfo.timezone, Array.isArray), primary = core("primaryZones");
  const seconds = (time, otherwise) => Date.parse((time ?? otherwise).replace(" ", "T") + "Z") / 1000;
  const zones = Object.entries(types(keywordsIn("timezone").u.tz)).filter(([key, zone]) => zone._alias && key !== "unk").map(([key, zone]) => {
    const names = zone._alias.split(" ");
    return {
      names, iana: zone._iana ?? names[0], region: zone._region ?? (names[0].startsWith("Etc/") ? undefined : key.slice(0, 2).toUpperCase()),
      metazones: uses[names[0]]?.map(({ usesMetazone: use }) => ({ name: use._mzone, from: seconds(use._from, "1970-01-01 00:00"), to: seconds(use._to, "9999-12-31 23:59") })),
    };
  });
  for (const zone of zones) {
    if (zone.region && (primary[zone.region] === zone.names[0] || zones.every(other => other === zone || other.region !== zone.region))) zone.namesRegion = true;
  }
  return { zones, reference: Object.fromEntries(meta.metazones.map(({ mapZone: zone }) => [`${zone._other}/${zone._territory}`, zone._type])) };
}

function regions() {
  const week = core("weekData"), days = table => remap(table, (region, day) => !region.includes("-") && [region, "mon tue wed thu fri sat sun".split(" ").indexOf(day) + 1]);
  return {
    firstDay: days(week.firstDay), weekendStart: days(week.weekendStart), weekendEnd: days(week.weekendEnd),
    twelveHours: remap(core("timeData"), (region, hours) => [region, hours._preferred === "h"]),
    rightToLeft: Object.entries(require("cldr-core/scriptMetadata.json").scriptMetadata).filter(([, script]) => script.rtl === "YES").map(([name]) => name),
  };
}

module.exports = { aliases, likely, plurals, numbering, timeZones, regions };
