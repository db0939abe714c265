// Reads the cldr-* packages, and reshapes what they hold.
exports.core = (file, key = file) => require(`cldr-core/supplemental/${file}.json`).supplemental[key];
exports.main = (pack, locale, file) => require(`cldr-${pack}-full/main/${locale}/${file}.json`).main[locale];

// remap makes an object of the [key, value] pairs that change returns. It may also return nothing.
exports.remap = (object, change) => Object.fromEntries(Object.entries(object ?? {}).map(([key, value]) => change(key, value)).filter(Boolean));

// withPrefix has the properties whose names start with the prefix, without it.
exports.withPrefix = (object, prefix) =>
  exports.remap(object, (key, value) => key.startsWith(prefix) && !key.includes("-alt-") && [key.slice(prefix.length), value]);

// byZone turns { America: { Adak: leaf } } into { "America/Adak": leaf }.
exports.byZone = (tree, isLeaf, path = "") =>
  Object.assign({}, ...Object.entries(tree ?? {}).map(([name, node]) => (isLeaf(node) ? { [path + name]: node } : exports.byZone(node, isLeaf, path + name + "/"))));

const likely = exports.core("likelySubtags");
exports.regionOf = locale => {
  const [language, ...rest] = locale.split("-");
  return rest.find(subtag => /^([A-Z]{2}|\d{3})$/.test(subtag)) ?? (likely[locale] ?? likely[language]).split("-")[2];
};
