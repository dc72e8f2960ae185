// Follows the work without reloading the page, until it has ended. The server holds each answer back for a moment.
const status = document.querySelector("#working [role=status]");

while (true) {
  const text = await fetch(location.href, { headers: { Accept: "text/html" } }).then(answer => answer.text(), () => null);
  if (text === null) {
    await new Promise(resume => setTimeout(resume, 3000));
    continue;
  }

  const working = new DOMParser().parseFromString(text, "text/html").getElementById("working");
  if (!working) break;
  const stage = working.querySelector("[role=status]").textContent;
  if (stage !== status.textContent) status.textContent = stage;
  document.getElementById("measure").replaceWith(working.querySelector("#measure"));
}

location.reload();
