import "./style/page.css";
import { byId } from "./dom";
import { enableOpening } from "./page/files";
import { Playground } from "./page/playground";
import { enableSplitter } from "./page/splitter";
import { enableThemeSwitch } from "./page/theme";

enableThemeSwitch();
const playground = new Playground();
void playground.openAddress();
addEventListener("hashchange", () => playground.openAddress());

enableSplitter();
enableOpening((name, text) => playground.openFile(name, text));
byId("share", HTMLElement).addEventListener("click", () => playground.share());
byId("format", HTMLElement).addEventListener("click", () => playground.format());
byId("save", HTMLElement).addEventListener("click", () => playground.saveFile());
addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "s") playground.saveFile();
  else if (event.shiftKey && event.altKey && event.code === "KeyF") void playground.format();
  else return;
  event.preventDefault();
});
