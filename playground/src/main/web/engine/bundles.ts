import { workerScript } from "mini:catalog";
import type { Bundle } from "./protocol";

declare global {
  /** Each bundle's file puts the text of its script here. */
  var miniBundles: Partial<Record<Bundle, string>> | undefined;
}

const addresses = new Map<Bundle, Promise<string>>();

/**
 * The address of a worker's script. A page from `file://` may neither fetch a file nor start a worker from one, but it
 * may load a script that holds the worker's text.
 */
export function workerAddress(bundle: Bundle): Promise<string> {
  const address = addresses.get(bundle) ?? load(bundle);
  addresses.set(bundle, address);
  return address;
}

async function load(bundle: Bundle): Promise<string> {
  const script = Object.assign(document.createElement("script"), { src: `${bundle}.js` });
  await new Promise((settled) => {
    script.onload = script.onerror = settled;
    document.head.append(script);
  });
  script.remove();
  const text = globalThis.miniBundles?.[bundle];
  if (text === undefined) {
    addresses.delete(bundle);
    throw new Error(`\`${bundle}.js\` could not be loaded. It belongs beside \`index.html\`.`);
  }
  delete globalThis.miniBundles?.[bundle];
  return URL.createObjectURL(new Blob([text, ";\n", workerScript], { type: "text/javascript" }));
}
