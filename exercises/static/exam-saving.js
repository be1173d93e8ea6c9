// Saves each answer as it is typed. "Saved" is shown only once the server has said so.
"use strict";

(() => {
  const form = document.querySelector("#answers"), status = document.querySelector("#saving");
  const address = form.getAttribute("action"), shelf = `keyseat ${address}`;
  const parts = [...form.querySelectorAll(".part")];
  const field = (kind, part) => form.elements[`${kind}.${part.dataset.part}`];
  const inputs = (part) => [...part.querySelectorAll("input")];
  const isBox = (input) => input.type === "radio" || input.type === "checkbox";
  const typed = (part) => inputs(part).filter((each) => !isBox(each) || each.checked).map((each) => each.value).join("");
  // A request that got no reply may still arrive, so its part is unsure even if it is changed back.
  const unsure = new Set();
  const isUnsaved = (part) => unsure.has(part) || typed(part).trim() !== field("was", part).value;
  const writer = crypto.getRandomValues(new Uint32Array(2)).join("-");
  let sequence = 0, timer, waitingSince = 0, sending = null, isClosed = false;

  function show(part, text) {
    for (const input of inputs(part)) {
      if (input.type === "radio") input.checked = input.value === text;
      else if (input.type === "checkbox") input.checked = text.includes(input.value);
      else input.value = text;
    }
  }

  function say(text, isFault = false) {
    if (status.textContent !== text) status.textContent = text;
    status.classList.toggle("fault", isFault);
  }

  // What is unsaved is also kept on this device, so that a reload or a crash does not lose it.
  function shelve() {
    const unsaved = parts.filter(isUnsaved).map((part) => [part.dataset.part, typed(part), field("revision", part).value]);
    try {
      if (unsaved.length) localStorage.setItem(shelf, JSON.stringify({ writer, sequence: ++sequence, unsaved }));
      else localStorage.removeItem(shelf);
    } catch { /* Storage can be full or switched off. */ }
  }

  function unshelve() {
    let kept = null;
    try { kept = JSON.parse(localStorage.getItem(shelf)); } catch { /* As above. */ }
    for (const [name, text, revision] of kept?.unsaved ?? []) {
      const part = parts.find((each) => each.dataset.part === name);
      if (text.trim() === field("was", part).value) continue;
      if (revision === field("revision", part).value || kept.writer === field("revision", part).dataset.writer) show(part, text);
      else tellOfNewer(part, text);
    }
  }

  function tellOfNewer(part, mine) {
    const notice = document.createElement("p");
    notice.className = "notice problem";
    notice.setAttribute("role", "alert");
    notice.textContent = `This answer was changed in another tab or on another device, and the newer one is shown. Here you had: ${mine || "nothing"}`;
    part.querySelector(".notice")?.remove();
    part.append(notice);
  }

  async function send() {
    const sent = new Map(parts.filter(isUnsaved).map((part) => [part, typed(part)]));
    const body = new URLSearchParams({ csrf_token: form.elements.csrf_token.value, writer, sequence: ++sequence });
    for (const [part, text] of sent) {
      body.set(`answer.${part.dataset.part}`, text);
      body.set(`revision.${part.dataset.part}`, field("revision", part).value);
      unsure.add(part);
    }
    const reply = await keyseat.ask(address, body);
    if (reply.status !== 200) {
      isClosed = Boolean(reply.closed);
      say(`Not saved. ${reply.error}${reply.status === 0 ? " Keep working: trying again." : ""}`, true);
      if (!isClosed) later(2000 + 1000 * Math.random());
      return false;
    }
    for (const [part, text] of sent) {
      const saved = reply.answers[part.dataset.part];
      unsure.delete(part);
      field("revision", part).value = saved.revision;
      field("was", part).value = saved.is_yours ? text.trim() : saved.text;
      if (!saved.is_yours) {
        tellOfNewer(part, typed(part));
        show(part, saved.text);
      }
      keyseat.showReading(part, saved);
    }
    keyseat.setClock(reply.seconds_left);
    shelve();
    return true;
  }

  // Resolves to true once nothing is left that could still be saved.
  async function saveNow() {
    clearTimeout(timer);
    waitingSince = 0;
    while (sending || parts.some(isUnsaved)) {
      sending ??= send().finally(() => (sending = null));
      if (!(await sending)) return isClosed;
    }
    say("Saved");
    return true;
  }

  function later(milliseconds) {
    clearTimeout(timer);
    timer = setTimeout(saveNow, milliseconds);
  }

  form.addEventListener("input", (event) => {
    event.target.closest(".part").querySelector(".notice")?.remove();
    if (!status.classList.contains("fault")) say("Saving…");
    shelve();
    // Wait for a pause in the typing, but never for long.
    waitingSince ||= performance.now();
    later(Math.min(400, waitingSince + 2000 - performance.now()));
  });

  // Leave the question only when it is saved and the server can be reached, or the next page would be a browser's error.
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const target = Number(event.submitter?.value ?? NaN), here = Number(address.split("/").pop());
    const known = [...form.querySelectorAll(".notice")];
    if (!(await saveNow()) || target === here || Number.isNaN(target)) return;
    if ([...form.querySelectorAll(".notice")].some((notice) => !known.includes(notice))) return;
    const base = address.replace(/\/questions\/\d+$/, "");
    if ((await keyseat.ask(`${base}/clock`)).status === 0) return say("Saved, but there is no connection to load another question. Try again.", true);
    location.assign(target >= 1 && target <= form.dataset.questions ? `${base}/questions/${target}` : `${base}/hand-in`);
  });

  addEventListener("online", saveNow);
  document.addEventListener("visibilitychange", saveNow);
  addEventListener("beforeunload", (event) => !isClosed && parts.some(isUnsaved) && event.preventDefault());
  history.replaceState(null, "", address);
  keyseat.saveNow = saveNow;
  unshelve();
  shelve();
  saveNow();
})();
