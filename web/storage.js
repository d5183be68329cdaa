// The browser's side of the quad-storage-sys crate, for the calls that the game makes.
// A browser may refuse storage. The game finds that out by reading back what it has written.
"use strict";

function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

miniquad_add_plugin({
  name: "quad_storage",
  // The crate's 0.1.0, with its minor number in the third byte.
  version: 1 << 16,
  register_plugin({ env }) {
    const item = key => withStorage(storage => storage.getItem(get_js_object(key)));
    env.quad_storage_has_value = key => item(key) !== null;
    env.quad_storage_get = key => js_object(item(key) ?? "");
    env.quad_storage_set = (key, text) =>
      withStorage(storage => storage.setItem(get_js_object(key), get_js_object(text)));
    env.quad_storage_remove = key => withStorage(storage => storage.removeItem(get_js_object(key)));
  },
});
