import type { Question, Reply } from "./protocol";

/** The bundle, which stands before this script in the worker, defines it. */
declare function answer(pairs: string[], reply: (json: string) => void): void;

const reply = (message: Reply) => postMessage(message);

// What the bundle throws, now or in one of its threads, reaches the page as an error of the worker.
addEventListener("message", ({ data }: MessageEvent<Question>) => {
  reply({});
  answer(Object.entries(data).flat(), (json) => reply({ json }));
});

// TeaVM switches between the prover's threads by timers of no delay, each of which a browser stretches to 4 ms.
const waiting: (() => void)[] = [];
const channel = new MessageChannel();
channel.port1.onmessage = () => waiting.shift()?.();
const setSlowTimeout = setTimeout;
Object.assign(globalThis, {
  setTimeout(action: () => void, delay = 0) {
    if (delay > 0) return setSlowTimeout(action, delay);
    waiting.push(action);
    channel.port2.postMessage(null);
    return 0;
  },
});
