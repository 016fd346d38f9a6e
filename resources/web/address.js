export function readAddress() {
  return new URLSearchParams(location.hash.slice(1));
}

/**
 * Puts these values after the #, without a new entry in the browser's history.
 * @param {Record<string, string>} values
 */
export function writeAddress(values) {
  try {
    history.replaceState(null, "", `#${new URLSearchParams(values)}`);
  } catch {
    // A sandboxed frame may not change its address, and works well enough without.
  }
}
