// Stands where KNIME's editor would: it mounts a node's dialog, carries its calls, and has the OK button.
// The components write to this logger, which they expect of their host.
window.consola = console;

const panel = document.getElementById("panel");
const alerts = document.getElementById("alerts");
const listeners = new Map();
const loaded = new Set();
let dialog;
let changes = 0;
let callsOpen = 0;

async function call(service, body) {
  changes++;
  callsOpen++;
  try {
    const response = await fetch(`../service/${service}`, { method: "POST", body });
    const text = await response.text();
    if (!response.ok) throw new Error(text);
    return text;
  } finally {
    callsOpen--;
  }
}

function services(initialData) {
  const ignore = () => {};
  return {
    getConfig: () => ({
      extensionType: "dialog", projectId: "test", workflowId: "root", nodeId: "selected",
      hasNodeView: false, writeProtected: false, initialData,
    }),
    callNodeDataService: async (request) => ({
      result: await call(request.serviceType, request.dataServiceRequest),
    }),
    addPushEventListener(type, listener) {
      listeners.set(listener, type);
      return () => listeners.delete(listener);
    },
    onApplied: ({ isApplied }) => (panel.dataset.applied = isApplied),
    sendAlert: (alert) => alerts.append(`${alert.message ?? JSON.stringify(alert)}\n`),
    getResourceLocation: async (path) => `../${path}`,
    callKnimeUiApi: async () => ({ isSome: false }),
    onDirtyStateChange: ignore,
    publishData: ignore,
    setControlsVisibility: ignore,
  };
}

document.getElementById("ok").addEventListener("click", () => {
  delete panel.dataset.applied;
  alerts.replaceChildren();
  listeners.forEach((type, listener) => type === "ApplyDataEvent" && listener());
});

window.closeDialog = () => {
  dialog?.teardown();
  dialog = undefined;
  listeners.clear();
  panel.replaceChildren();
  alerts.replaceChildren();
};

// A dialog loads the code of a field when it first shows one. With all of it here, nothing comes late.
async function loadWhole(url) {
  if (loaded.has(url.href)) return;
  loaded.add(url.href);
  const code = await (await fetch(url)).text();
  const parts = [...code.matchAll(/(?:import\(|from) ?["'](\.\/[\w.-]+\.js)["']/g)];
  await Promise.all(parts.map(([, part]) => loadWhole(new URL(part, url))));
  await import(url);
}

window.openDialog = async (module) => {
  const url = new URL(`../${module}`, location);
  const app = await import(url);
  const [initialData] = await Promise.all([call("initial_data"), loadWhole(url)]);
  const root = panel.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
  new MutationObserver(() => changes++).observe(root, { childList: true, subtree: true });
  dialog = app.default(root, services(initialData));
};

// The dialog asks KNIME about an edit in a later task, and an answer can lead to another question.
window.dialogAtRest = async () => {
  for (let quietTurns = 0; quietTurns < 3; ) {
    const before = changes;
    await new Promise((next) => setTimeout(next));
    quietTurns = callsOpen === 0 && changes === before ? quietTurns + 1 : 0;
  }
};
