// Sends the files with a bar that shows how far they have got.
const form = document.getElementById("upload");
const [problem, bar, button] = [".problem", "progress", "button"].map(selector => form.querySelector(selector));

function fail(text) {
  Object.assign(problem, { hidden: false, textContent: text });
  [bar.hidden, button.disabled] = [true, false];
}

form.addEventListener("submit", event => {
  event.preventDefault();
  const bytes = [...form.elements.files.files].reduce((sum, file) => sum + file.size, 0);
  if (bytes > form.dataset.mostBytes) return fail(form.dataset.limit);

  // Only this older interface reports the progress of a request's body.
  const request = Object.assign(new XMLHttpRequest(), { responseType: "document" });
  request.upload.onprogress = ({ loaded, total }) => bar.value = loaded / total;
  request.onerror = () => fail(form.dataset.failed);
  request.onload = () => {
    if (request.status === 200) return location.assign(request.responseURL);
    const token = request.response?.querySelector("#upload [type=hidden]");
    if (token) form.elements[token.name].value = token.value;
    fail(request.response?.querySelector(".problem")?.textContent
      ?? (request.status === 413 ? form.dataset.limit : form.dataset.failed));
  };
  request.open("POST", form.action);
  request.setRequestHeader("Accept", "text/html");
  request.send(new FormData(form));
  [problem.hidden, bar.hidden, button.disabled] = [true, false, true];
});

addEventListener("pageshow", () => [bar.hidden, button.disabled] = [true, false]);
