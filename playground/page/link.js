// A link has the script in its fragment, which browsers do not send to the server.

export function fragmentOf({ code, features }) {
  const bytes = Array.from(new TextEncoder().encode(code), byte => String.fromCharCode(byte)).join("");
  return `#features=${features.join(",")}&code=${btoa(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

// parseFragment returns undefined if there is no script, and throws if it is damaged.
export function parseFragment(fragment) {
  const fields = new URLSearchParams(fragment.slice(1));
  if (!fields.has("code")) return undefined;
  const bytes = Uint8Array.from(atob(fields.get("code").replaceAll("-", "+").replaceAll("_", "/")), char => char.charCodeAt(0));
  return { code: new TextDecoder("utf-8", { fatal: true }).decode(bytes), features: fields.get("features")?.split(",") };
}
