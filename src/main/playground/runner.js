// The Run and Stop buttons. Each run has its own web worker, and Stop terminates that worker.

const SLOW_RUN_SECONDS = 3;
const [runButton, stopButton, statusLine, outputBox] = ["run", "stop", "status", "output"].map((id) => document.getElementById(id));
const workerScript = URL.createObjectURL(
  new Blob(["compiler", "worker"].map((id) => `${document.getElementById(id).textContent}\n;`), { type: "text/javascript" }),
);
let current = null;
let lastRun = null; // The text and the input that the output comes from.

function showStatus(message, isError) {
  statusLine.replaceChildren(...withCode(message));
  statusLine.classList.toggle("error", isError);
}

function showOutput(text) {
  if (outputBox.value === text) return;
  outputBox.value = text;
  outputBox.scrollTop = outputBox.scrollHeight;
}

function endRun(message, isError) {
  if (current) {
    current.worker.terminate();
    current.worker.onmessage = null;
    clearInterval(current.timer);
    showOutput(current.output);
    current = null;
  }
  if (document.activeElement === stopButton) runButton.focus();
  stopButton.disabled = true;
  showStatus(message, isError);
  markIfOld();
}

// An exit status keeps only the last 8 bits of the result.
function describeEnd(result, hasWritten) {
  const ending = result === 0 ? "Finished, with status 0." : `Finished. The result of \`main\` is ${result}, which gives status ${result & 255}.`;
  return hasWritten ? ending : `${ending} Nothing was written; \`write\` prints a value.`;
}

function markIfOld() {
  const isOld = lastRun !== null && (lastRun.text !== editor.getValue() || lastRun.input !== inputBox.getValue());
  document.getElementById("old").hidden = !isOld;
  document.getElementById("old").textContent = current ? "(the earlier version is still running)" : "(old: run again)";
  document.getElementById("running").classList.toggle("old", isOld);
}

function clearRun() {
  endRun("", false);
  showOutput("");
  lastRun = null;
  markIfOld();
}

function startRun() {
  clearRun();
  setClosed(document.getElementById("running"), false);
  showStatus("Running…", false);
  lastRun = { text: editor.getValue(), input: inputBox.getValue() };
  stopButton.disabled = false;
  const started = performance.now();
  const job = { worker: new Worker(workerScript), output: "" };
  current = job;
  job.timer = setInterval(() => {
    showOutput(job.output);
    if (performance.now() - started > 1000 * SLOW_RUN_SECONDS && statusLine.textContent === "Running…") {
      showStatus("Still running. If it is in an endless loop, press Stop.", false);
    }
  }, 100);
  job.worker.onerror = () => endRun("This browser could not run the program.", true);
  job.worker.onmessage = ({ data: { output, result, message } }) => {
    if (output === undefined) endRun(message || describeEnd(result, job.output !== ""), message !== "");
    else job.output += output;
  };
  job.worker.postMessage(lastRun);
}

editor.on("change", markIfOld);
inputBox.on("change", markIfOld);
runButton.onclick = startRun;
stopButton.onclick = () => endRun("Stopped.", false);
// Closing the pane hides the Stop button, so it also stops the program.
document.querySelector("#running .close").addEventListener("click", () => current && endRun("Stopped.", false));
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    startRun();
  }
});
