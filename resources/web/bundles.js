/** @type {Map<number, Promise<unknown>>} */
const unpacked = new Map();

/**
 * A bundle is a list of shared values, and then its root. Each refers only to those before it.
 * @param {string} packed
 */
async function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  /** @type {unknown[]} */
  const values = await new Response(stream).json();
  /** @type {(value: any) => unknown} */
  const resolve = (value) => {
    if (value === null || typeof value !== "object") return value;
    if ("@" in value) return values[value["@"]];
    for (const key of Object.keys(value)) value[key] = resolve(value[key]);
    return value;
  };
  values.forEach((value, i) => (values[i] = resolve(value)));
  return values.at(-1);
}

/** @param {number} number */
export function bundle(number) {
  const lines = document.getElementById("bundles")?.textContent?.split("\n") ?? [];
  const found = unpacked.get(number) ?? unpack(lines[number]);
  unpacked.set(number, found);
  return found;
}
