import { cfg } from "./cfg";
import { compile } from "./compile";
import { derive } from "./derive";
import { explore } from "./explore";
import { grade } from "./grade";
import { parse } from "./parse";
import { run } from "./run";
import { trace } from "./trace";
import { types } from "./types";
import { verify } from "./verify";
import type { View } from "./view";
import { wp } from "./wp";

/** In the order of their tabs. */
export const views: readonly View[] = [run, derive, trace, types, explore, verify, wp, parse, cfg, compile, grade];

export function viewNamed(id: string): View | undefined {
  return views.find((view) => view.id === id);
}
