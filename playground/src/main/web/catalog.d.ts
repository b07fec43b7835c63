/** Made by the build, from the compiled core and from the project's `examples` folder. */
declare module "mini:catalog" {
  export interface Language {
    readonly id: string;
    readonly title: string;
    readonly imperative: boolean;
    readonly extensions: readonly string[];
    readonly keywords: readonly string[];
  }

  export interface Example {
    readonly file: string;
    readonly title: string;
    readonly lang: string;
    readonly view: string;
    readonly code: string;
    readonly settings: Readonly<Record<string, string>>;
  }

  export const languages: readonly [Language, ...Language[]];
  export const examples: readonly [Example, ...Example[]];
  /** The text of the script that each worker runs after its bundle. */
  export const workerScript: string;
}
