import { CONFLICT, CallError, call, complain, element, say, screenUrl } from "./screen.js";

const button = element("[data-restore]", HTMLButtonElement);

button.onclick = async () => {
  const { path = "", revision, version } = button.dataset;
  button.disabled = true;
  try {
    const { url } = await call("page.restore", { path, revision: Number(revision), version: version || null });
    location.href = url ?? screenUrl("edit", path);
  } catch (error) {
    button.disabled = false;
    if (error instanceof CallError && error.code === CONFLICT) say(`${error.message} Reload to see how.`, true);
    else complain(error);
  }
};
