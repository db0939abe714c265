// Makes the sections of one locale. Their Go types are in intl/internal/cldr/locale.go.
const { core, main, remap, withPrefix, byZone, regionOf } = require("./read.js");

// The units that ECMA-402 sanctions.
const simpleUnits = `acre bit byte celsius centimeter day degree fahrenheit fluid-ounce foot gallon gigabit gigabyte gram hectare hour inch
  kilobit kilobyte kilogram kilometer liter megabit megabyte meter microsecond mile mile-scandinavian milliliter millimeter millisecond
  minute month nanosecond ounce percent petabyte pound second stone terabit terabyte week yard year`.split(/\s+/);

// counted has the texts by plural category, less those that only repeat "other".
const counted = (object, prefix) => remap(withPrefix(object, prefix), (count, text) => (count === "other" || text !== object[prefix + "other"]) && [count, text]);

function symbolsOf(s) {
  const { decimal, group, currencyDecimal, currencyGroup, exponential, infinity, nan } = s;
  return { decimal, group, currencyDecimal, currencyGroup, exponential, infinity, nan, percent: s.percentSign, plus: s.plusSign, minus: s.minusSign, approximately: s.approximatelySign };
}

function compactOf(patterns) {
  const byMagnitude = [];
  for (let magnitude = 0; magnitude < 20; magnitude++) byMagnitude.push(counted(patterns, "1" + "0".repeat(magnitude) + "-count-"));
  while (byMagnitude.length && !byMagnitude.at(-1).other) byMagnitude.pop();
  return byMagnitude;
}

function numbers(locale) {
  const all = main("numbers", locale, "numbers").numbers;
  const section = { system: all.defaultNumberingSystem, minimumGrouping: +all.minimumGroupingDigits, symbols: {}, patterns: {}, compact: {} };
  for (const [system, symbols] of Object.entries(withPrefix(all, "symbols-numberSystem-"))) {
    const of = kind => all[`${kind}-numberSystem-${system}`] ?? all[`${kind}-numberSystem-latn`];
    const decimal = of("decimalFormats"), currency = of("currencyFormats");
    section.symbols[system] = symbolsOf(symbols);
    section.patterns[system] = {
      decimal: decimal.standard, percent: of("percentFormats").standard, currency: currency.standard, accounting: currency.accounting,
      range: of("miscPatterns").range, currencyName: counted(all["currencyFormats-numberSystem-" + all.defaultNumberingSystem], "unitPattern-count-"),
    };
    section.compact[system + "/short"] = compactOf(decimal.short.decimalFormat);
    section.compact[system + "/long"] = compactOf(decimal.long.decimalFormat);
    section.compact[system + "/currency"] = compactOf((currency.short ?? all["currencyFormats-numberSystem-latn"].short).standard);
  }
  return section;
}

function currencies(locale) {
  const all = main("numbers", locale, "currencies").numbers.currencies;
  return {
    symbols: remap(all, (code, c) => {
      const symbol = c.symbol === code ? undefined : c.symbol, narrow = c["symbol-alt-narrow"];
      return (symbol || narrow || c.pattern || c.decimal) && [code, { symbol, narrow, pattern: c.pattern, decimal: c.decimal, group: c.group }];
    }),
    names: remap(all, (code, c) => c.displayName && [code, { other: c.displayName, ...counted(c, "displayName-count-") }]),
  };
}

function units(locale) {
  const all = main("units", locale, "units").units, section = { per: {}, units: {} };
  for (const width of ["long", "short", "narrow"]) {
    section.per[width] = all[width].per.compoundUnitPattern;
    for (const [key, unit] of Object.entries(all[width])) {
      const name = key.slice(key.indexOf("-") + 1);
      if (name.split("-per-").every(part => simpleUnits.includes(part))) {
        section.units[`${width}/${name}`] = { counted: counted(unit, "unitPattern-count-"), per: unit.perUnitPattern };
      }
    }
  }
  return section;
}

function dayPeriodRules(locale) {
  const sets = core("dayPeriods", "dayPeriodRuleSet"), hour = time => parseInt(time, 10);
  const rules = sets[locale] ?? sets[locale.split("-").slice(0, 2).join("-")] ?? sets[locale.split("-")[0]] ?? sets.und;
  const holds = ({ _from, _before }, h) => _from && (hour(_from) < hour(_before) ? h >= hour(_from) && h < hour(_before) : h >= hour(_from) || h < hour(_before));
  return { hasNoon: "noon" in rules, periodOfHour: Array.from({ length: 24 }, (_, h) => Object.keys(rules).find(name => holds(rules[name], h))) };
}

function dates(locale) {
  const calendar = main("dates", locale, "ca-gregorian").dates.calendars.gregorian, formats = calendar.dateTimeFormats;
  const fields = main("dates", locale, "dateFields").dates.fields, region = regionOf(locale), times = core("timeData");
  const hours = times[`${locale.split("-")[0]}-${region}`] ?? times[region] ?? times["001"];
  const plain = patterns => remap(patterns, (key, pattern) => !key.includes("-") && [key, pattern._value ?? pattern]);
  const names = {}, periods = {};
  for (const [width, eras] of Object.entries({ abbreviated: "eraAbbr", wide: "eraNames", narrow: "eraNarrow" })) {
    names["G/" + width] = [calendar.eras[eras][0], calendar.eras[eras][1]];
    for (const [letter, set] of Object.entries({ M: calendar.months.format, L: calendar.months["stand-alone"], E: calendar.days.format, c: calendar.days["stand-alone"] })) {
      names[`${letter}/${width}`] = Object.values(set[width]);
    }
    periods[width] = plain(calendar.dayPeriods.format[width]);
  }
  return {
    region, names, periods, ...dayPeriodRules(locale),
    hourCycle: { h: "h12", H: "h23", K: "h11", k: "h24" }[hours._preferred],
    hourCycle12: hours._allowed.match(/[hK]/)?.[0] === "K" ? "h11" : "h12",
    dateStyles: plain(calendar.dateFormats), timeStyles: plain(calendar.timeFormats),
    joiners: plain({ full: formats.full, long: formats.long, medium: formats.medium, short: formats.short }),
    atJoiners: plain(calendar["dateTimeFormats-atTime"].standard),
    skeletons: remap(plain(formats.availableFormats), (skeleton, pattern) => !/[QwW]/.test(skeleton) && [skeleton, pattern]),
    appendItems: remap({ G: ["Era", "era"], y: ["Year", "year"], M: ["Month", "month"], E: ["Day-Of-Week", "weekday"], d: ["Day", "day"], h: ["Hour", "hour"], m: ["Minute", "minute"], s: ["Second", "second"], z: ["Timezone", "zone"] },
      (letter, [item, field]) => [letter, formats.appendItems[item].replace("{2}", `'${fields[field].displayName}'`)]),
    intervalFallback: formats.intervalFormats.intervalFormatFallback,
    intervals: remap(formats.intervalFormats, (skeleton, patterns) => typeof patterns === "object" && [skeleton, plain(patterns)]),
  };
}

function zones(locale, regionsThatNameZones) {
  const all = main("dates", locale, "timeZoneNames").dates.timeZoneNames, own = byZone(all.zone, node => node._type === "zone");
  const flat = (name, zone) => (zone.long || zone.short) && [name, [zone.long, zone.short].flatMap(set => ["generic", "standard", "daylight"].map(kind => set?.[kind]?.replace("∅∅∅", "") ?? "")).join("|")];
  return {
    hourFormat: all.hourFormat, gmtFormat: all.gmtFormat, regionFormat: all.regionFormat, fallbackFormat: all.fallbackFormat,
    names: { ...remap(all.metazone, flat), ...remap(own, flat) },
    cities: remap(own, (name, zone) => zone.exemplarCity && [name, zone.exemplarCity]),
    regions: remap(main("localenames", locale, "territories").localeDisplayNames.territories, (code, name) => regionsThatNameZones.has(code) && [code, name]),
  };
}

function phrases(locale) {
  const lists = main("misc", locale, "listPatterns").listPatterns, fields = main("dates", locale, "dateFields").dates.fields;
  const section = { lists: {}, relative: {} };
  for (const [style, suffix] of Object.entries({ long: "", short: "-short", narrow: "-narrow" })) {
    for (const [type, name] of Object.entries({ conjunction: "standard", disjunction: "or", unit: "unit" })) {
      const { 2: pair, start, middle, end } = lists[`listPattern-type-${name}${suffix}`];
      section.lists[`${style}/${type}`] = { pair, start, middle, end };
    }
    for (const unit of ["year", "quarter", "month", "week", "day", "hour", "minute", "second"]) {
      const field = fields[unit + suffix], tense = name => counted(field["relativeTime-type-" + name], "relativeTimePattern-count-");
      section.relative[`${style}/${unit}`] = { words: withPrefix(field, "relative-type-"), future: tense("future"), past: tense("past") };
    }
  }
  return section;
}

module.exports = { sections: { numbers, currencies, units, dates, zones, phrases }, simpleUnits, symbolsOf };
