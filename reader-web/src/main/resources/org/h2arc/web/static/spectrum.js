// Zooms and pans a spectrum. The drawing on show is stretched at once, then the server redraws it,
// so every view has an address and there is one piece of drawing code.

"use strict";

{
  const NARROWEST_A = 0.1;
  const REDRAW_DELAY_MS = 120;
  const DRAG_THRESHOLD_PX = 4;

  const form = document.getElementById("range");
  const figure = document.getElementById("spectrum");

  const ends = (attribute) => attribute.split(" ").map(Number);
  const drawnRange = () => ends(figure.querySelector(".plot").dataset.x);

  let range;
  let redrawTimer;
  let drag = null;

  /** Moves to a range, kept within the segment. */
  function view(from, length) {
    const [first, last] = ends(form.dataset.whole);
    const span = Math.min(Math.max(length, NARROWEST_A), last - first);
    const start = Math.max(first, Math.min(from + (length - span) / 2, last - span));
    range = [start, start + span];
    form.elements.from.value = range[0].toFixed(3);
    form.elements.to.value = range[1].toFixed(3);
    stretch();
    clearTimeout(redrawTimer);
    redrawTimer = setTimeout(redraw, REDRAW_DELAY_MS);
  }

  function stretch() {
    const [from, to] = drawnRange();
    const span = range[1] - range[0];
    for (const shapes of figure.querySelectorAll(".shapes")) {
      const shift = (shapes.parentElement.viewBox.baseVal.width * (from - range[0])) / span;
      shapes.setAttribute("transform", `translate(${shift} 0) scale(${(to - from) / span} 1)`);
    }
    figure.classList.add("moving");
  }

  async function redraw() {
    const wanted = range;
    const address = `${form.action}?${new URLSearchParams(new FormData(form))}`;
    const reply = await fetch(address).catch(() => null);
    if (!reply?.ok) {
      // Going there shows the reason.
      location.assign(address);
      return;
    }
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    if (wanted === range) {
      const fresh = page.querySelectorAll(".follows-zoom");
      document.querySelectorAll(".follows-zoom").forEach((part, i) => part.replaceChildren(...fresh[i].childNodes));
      figure.classList.remove("moving");
      history.replaceState(history.state, "", address);
    }
  }

  /** The point at this share of the width stays where it is. */
  function zoom(factor, share = 0.5) {
    const span = range[1] - range[0];
    view(range[0] + share * span * (1 - factor), span * factor);
  }

  function pan(share, from = range) {
    const span = from[1] - from[0];
    view(from[0] + share * span, span);
  }

  const MOVES = {
    ArrowLeft: () => pan(-0.4),
    ArrowRight: () => pan(0.4),
    ArrowUp: () => zoom(0.4),
    ArrowDown: () => zoom(2.5),
    "+": () => zoom(0.4),
    "=": () => zoom(0.4),
    "-": () => zoom(2.5),
    0: () => view(0, Number.MAX_SAFE_INTEGER),
  };

  function shareAt(event) {
    const box = figure.querySelector(".axes").getBoundingClientRect();
    return (event.clientX - box.left) / box.width;
  }

  /** Listens on the figure, which outlives the plots in it. */
  function onPlot(type, action) {
    figure.addEventListener(type, (event) => event.target.closest(".axes") && action(event), { passive: false });
  }

  function followPointer() {
    onPlot("wheel", (event) => {
      event.preventDefault();
      const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
      if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
        pan((event.deltaX * pixels) / figure.clientWidth);
      } else {
        zoom(Math.exp(event.deltaY * pixels * 0.003), shareAt(event));
      }
    });
    onPlot("dblclick", (event) => zoom(0.25, shareAt(event)));
    onPlot("pointerdown", (event) => (drag = { x: event.clientX, share: shareAt(event), range }));
    figure.addEventListener("pointermove", (event) => {
      if (!event.buttons) {
        drag = null;
      } else if (drag && (figure.hasPointerCapture(event.pointerId) || Math.abs(event.clientX - drag.x) > DRAG_THRESHOLD_PX)) {
        figure.setPointerCapture(event.pointerId);
        pan(drag.share - shareAt(event), drag.range);
      }
    });
  }

  function followKeys() {
    figure.tabIndex = 0;
    figure.addEventListener("keydown", (event) => {
      if (MOVES[event.key] && !event.ctrlKey && !event.metaKey && !event.altKey) {
        event.preventDefault();
        MOVES[event.key]();
      }
    });
    const buttons = form.querySelector(".moves");
    buttons.hidden = false;
    buttons.addEventListener("click", (event) => MOVES[event.target.value]?.());
  }

  // A published copy has no form, and no server to redraw.
  if (form) {
    figure.classList.add("zooms");
    range = drawnRange();
    followPointer();
    followKeys();
  }
}
