// Runs one program in a web worker. This file is appended to the compiler's script.

const MAX_LINES = 10000;

self.onmessage = ({ data: { text, input } }) => {
  let lines = 0;
  const show = (output) => {
    if (output === "" || lines > MAX_LINES) return;
    postMessage(++lines > MAX_LINES ? { message: `Stopped after ${MAX_LINES} lines of output.` } : { output });
  };
  try {
    postMessage(JSON.parse(run(text, input, show)));
  } catch {
    postMessage({ message: "The program needs more memory or stack than this browser has." });
  }
};
