import { byId, element } from "../dom";
import { notice } from "./feedback";

const LARGEST_FILE_BYTES = 1_000_000;

/** Gives the text of each file that is picked or dropped. */
export function enableOpening(opened: (name: string, text: string) => void): void {
  const read = async (file: File | undefined) => {
    if (!file) return;
    if (file.size > LARGEST_FILE_BYTES) {
      notice(`\`${file.name}\` was not opened: the playground takes files of up to 1 MB.`);
      return;
    }
    try {
      const text = decode(new Uint8Array(await file.arrayBuffer()));
      if (text.includes("\0")) notice(`\`${file.name}\` was not opened: it is not text.`);
      else opened(file.name, text.replace(/\r\n?/g, "\n"));
    } catch {
      notice(`\`${file.name}\` could not be read.`);
    }
  };
  const picker = byId("file", HTMLInputElement);
  byId("open", HTMLElement).addEventListener("click", () => picker.click());
  picker.addEventListener("change", async () => {
    await read(picker.files?.[0]);
    picker.value = "";
  });
  const takeFiles = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") void read(event.dataTransfer.files[0]);
  };
  addEventListener("dragover", takeFiles, true);
  addEventListener("drop", takeFiles, true);
}

/** UTF-16 if a byte-order mark says so, or else UTF-8 if it can be, or else what older Windows editors write. */
function decode(bytes: Uint8Array): string {
  const mark = `${bytes[0]},${bytes[1]}`;
  const encoding = mark === "255,254" ? "utf-16le" : mark === "254,255" ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export function save(name: string, text: string): void {
  const address = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
