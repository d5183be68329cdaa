// Hands the game its keys and what is pasted, in place of the loader.
// The loader types `'` and `/` for two keys whatever is on them, so nobody could type `"`. It also
// drops what Windows types with AltGr, and a Mac's Command.
"use strict";

function commands(event) {
  return event.metaKey || (event.ctrlKey && !event.getModifierState("AltGraph"));
}

function modifiers(event) {
  return (event.shiftKey ? SAPP_MODIFIER_SHIFT : 0) | (commands(event) ? SAPP_MODIFIER_CTRL : 0);
}

// Listening on the way down to the canvas comes before the loader's own listeners.
addEventListener("keydown", event => {
  if (!wasm_exports) return;
  event.stopPropagation();
  const types = [...event.key].length === 1;
  const letter = /^[ -~]$/.test(event.key) ? event.key.toLowerCase() : event.code.replace("Key", "").toLowerCase();
  if (commands(event) ? types && !"acxyz".includes(letter) : event.altKey && !types) {
    return; // Reloading, zooming and going back are the browser's, and a paste is an event of its own.
  }
  if (types || /^(Arrow|Page|Home$|End$|Backspace$|Tab$)/.test(event.code)) event.preventDefault();
  const code = into_sapp_keycode(event.code);
  wasm_exports.key_down(code, modifiers(event), event.repeat);
  if (types) wasm_exports.key_press(event.key.codePointAt(0));
  // A Mac reports no release of a key while Command is down.
  if (event.metaKey) wasm_exports.key_up(code, 0);
}, true);

addEventListener("paste", event => {
  if (!wasm_exports) return;
  event.stopImmediatePropagation();
  event.preventDefault();
  // This is far more than the playground takes, and wasm never gives memory back.
  const bytes = new TextEncoder().encode(event.clipboardData.getData("text").slice(0, 1 << 20));
  if (bytes.length === 0) return;
  const start = wasm_exports.allocate_vec_u8(bytes.length);
  new Uint8Array(wasm_memory.buffer, start, bytes.length).set(bytes);
  wasm_exports.on_clipboard_paste(start, bytes.length);
  // The game reads the clipboard on Ctrl+V, and a paste can come from a menu too.
  const v = into_sapp_keycode("KeyV");
  wasm_exports.key_down(v, SAPP_MODIFIER_CTRL, false);
  wasm_exports.key_up(v, 0);
}, true);
