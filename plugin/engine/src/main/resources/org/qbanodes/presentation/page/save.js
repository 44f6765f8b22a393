// Saving parts of the page as files.

function download(name, blob) {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(blob);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

document.getElementById("save-plan")?.addEventListener("click", () => {
  const plan = document.getElementById("plan").textContent;
  download("plan.yaml", new Blob([plan], { type: "application/yaml" }));
});
