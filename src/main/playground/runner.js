// The Run and Stop buttons. Each run has its own web worker, and Stop terminates that worker.

const SLOW_RUN_SECONDS = 3;
const [runButton, stopButton, statusLine, inputBox, outputBox] = ["run", "stop", "status", "input", "output"].map((id) =>
  document.getElementById(id),
);
const workerScript = URL.createObjectURL(
  new Blob(["compiler", "worker"].map((id) => `${document.getElementById(id).textContent}\n;`), { type: "text/javascript" }),
);
let current = null;
let lastRun = null; // The text and the input that the output comes from.

function showStatus(message, isError) {
  statusLine.textContent = message;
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
}

function markIfOld() {
  const isOld = lastRun !== null && (lastRun.text !== editor.getValue() || lastRun.input !== inputBox.value);
  document.getElementById("old").hidden = !isOld;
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
  lastRun = { text: editor.getValue(), input: inputBox.value };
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
  job.worker.onmessage = ({ data: { output, status, message } }) => {
    if (output === undefined) endRun(message || `Finished, with status ${status}.`, message !== "");
    else job.output += output;
  };
  job.worker.postMessage(lastRun);
}

editor.on("change", markIfOld);
inputBox.addEventListener("input", markIfOld);
runButton.onclick = startRun;
stopButton.onclick = () => endRun("Stopped.", false);
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    startRun();
  }
});
