import { element } from "../dom.ts";

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

/**
 * The frame's only job is to start workers, which inherit its opaque origin and its policy. The
 * first message is their code; each later one starts a worker if it has a port, or else ends the oldest.
 */
const SCRIPT = `
let url;
const workers = [];
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  if (!url) return void (url = URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
  if (ports.length === 0) return workers.shift().terminate();
  workers.push(new Worker(url));
  workers.at(-1).postMessage(null, ports);
};`;

/** Chromium keeps memory for every worker that a frame has started, ended or not, until the frame is removed. */
const WORKERS_PER_FRAME = 100;

/** An origin with no storage and no network, in which workers run. */
export interface Frame {
  /** Starts a fresh worker, and gives the port to it. */
  readonly nextWorker: () => MessagePort;
  readonly endOldestWorker: () => void;
  /** Whether it has started so many workers that it should give way to a new frame. */
  readonly isSpent: () => boolean;
  readonly remove: () => void;
}

export function createFrame(workerCode: string): Frame {
  const srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${SCRIPT}</script>`;
  const frame = element("iframe", { srcdoc, hidden: true, title: "Code sandbox" });
  frame.setAttribute("sandbox", "allow-scripts");
  // An opaque origin has no name, so "*" is the only way to address it.
  const post = (data: unknown, ports: MessagePort[] = []): void =>
    frame.contentWindow?.postMessage(data, "*", ports);
  const ready = new Promise((resolve) => frame.addEventListener("load", resolve)).then(() =>
    post(workerCode),
  );
  document.body.append(frame);
  let started = 0;

  return {
    nextWorker() {
      started++;
      const { port1, port2 } = new MessageChannel();
      void ready.then(() => post(null, [port2]));
      return port1;
    },
    endOldestWorker: () => void ready.then(() => post(null)),
    isSpent: () => started >= WORKERS_PER_FRAME,
    remove: () => frame.remove(),
  };
}
