// Stands where KNIME's editor would: it mounts a node's dialog, carries its calls, and has the OK button.
// The components write to this logger, which they expect of their host.
window.consola = console;

const panel = document.getElementById("panel");
const alerts = document.getElementById("alerts");
const listeners = new Map();
let dialog;
let callsBegun = 0;
let callsOpen = 0;

async function call(service, body) {
  callsBegun++;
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

window.openDialog = async (module) => {
  const [app, initialData] = await Promise.all([import(`../${module}`), call("initial_data")]);
  const root = panel.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
  dialog = app.default(root, services(initialData));
};

// The dialog asks KNIME about an edit in a later task, and an answer can lead to another question.
window.dialogAtRest = async () => {
  for (let quietTurns = 0; quietTurns < 3; ) {
    const before = callsBegun;
    await new Promise((next) => setTimeout(next));
    quietTurns = callsOpen === 0 && callsBegun === before ? quietTurns + 1 : 0;
  }
};
