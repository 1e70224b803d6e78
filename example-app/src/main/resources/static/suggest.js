// Suggests articles under the search box. The processor writes routes.js from Blog.java.
import { listArticles } from "./routes.js";

const form = document.querySelector("[role=search]");
const suggestions = form.querySelector(".suggestions");

form.q.addEventListener("input", suggest);
form.addEventListener("keydown", (event) => event.key === "Escape" && suggestions.replaceChildren());
// On a slow network, typing may have begun before this script came.
if (document.activeElement === form.q) suggest();

async function suggest() {
  const q = form.q.value;
  const articles = q.trim() ? await find(q).catch(() => []) : [];
  // A slow answer to an earlier key must not replace a later one.
  if (q === form.q.value) {
    suggestions.replaceChildren(
      ...articles.map(({ title, html }) => Object.assign(document.createElement("a"), { textContent: title, href: html })),
    );
  }
}

async function find(q) {
  const response = await fetch(listArticles({ q }).href);
  return response.ok ? (await response.json()).articles : [];
}
