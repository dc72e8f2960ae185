// Suggests entries of the tables, and adds the chosen one to the number.
import { suggest } from "./suggest.js";

const input = document.getElementById("q");
if (input.dataset.scheme) {
  suggest(input, {
    parameters: () => ({ scheme: input.dataset.scheme, lang: input.form.elements.lang?.value }),
    choose: ({ concept }) => {
      input.value = concept.notation ?? concept.label;
      input.form.submit();
    },
  });
}
