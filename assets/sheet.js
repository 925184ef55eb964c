// The HTML's interaction: plots, links from a substituted number to its definition, and a check's list of inputs.
for (const plot of document.querySelectorAll(".plot")) {
  const { data, layout } = JSON.parse(plot.dataset.figure);
  const font = { family: "Calcset Text, Arial, sans-serif", size: 12 };
  window.Plotly.newPlot(
    plot,
    data,
    { font, ...layout, width: undefined, height: undefined },
    { displaylogo: false, responsive: true },
  );
}

/** A value's row, or its element in the hidden list of those that have no line. */
function vertex(id) {
  const found = document.getElementById(id);
  return found?.querySelector(":scope > .row") ?? found;
}

function inputsOf(row) {
  const rows = new Set([row]);
  for (const each of rows) for (const id of each?.dataset.uses?.split(" ") ?? []) rows.add(vertex(id));
  const order = (a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1);
  return [...rows].filter((each) => each?.matches(".input, .default, .constant, #unlined > :not(:empty)")).sort(order);
}

function toggleInputs(box) {
  const open = box.querySelector(".depends");
  if (open) return open.remove();
  const list = Object.assign(document.createElement("div"), { className: "depends screen" });
  for (const row of inputsOf(box.closest(".row"))) {
    const work = row.querySelector(".work");
    const item = document.createElement(work ? "a" : "div");
    if (work) item.href = `#${row.parentElement.id}`;
    item.append(...[...(work ?? row).childNodes].map((child) => child.cloneNode(true)));
    list.append(item);
  }
  if (!list.firstChild) list.textContent = "No named input leads to this check.";
  box.append(list);
}

for (const box of document.querySelectorAll(".check .box")) {
  const button = Object.assign(document.createElement("button"), {
    className: "screen",
    textContent: "Inputs that this depends on",
  });
  button.addEventListener("click", () => toggleInputs(box));
  box.append(button);
}

document.addEventListener("click", ({ target }) => {
  const id = target.closest("[data-to]")?.dataset.to;
  if (id) location.hash = id;
});
