// Runs one program. It follows the compiler's own script, in a worker.

const MOST_LINES = 10000;

self.onmessage = ({ data: { text, input } }) => {
  let lines = 0;
  const show = (output) => {
    if (output === "" || lines > MOST_LINES) return;
    postMessage(++lines > MOST_LINES ? { message: `Stopped after ${MOST_LINES} lines of output.` } : { output });
  };
  try {
    postMessage(JSON.parse(run(text, input, show)));
  } catch {
    postMessage({ message: "The program needs more memory or stack than this browser has." });
  }
};
