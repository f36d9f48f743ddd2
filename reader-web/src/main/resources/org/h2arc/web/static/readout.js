// Shows the values under the pointer, or under a cursor that the arrow keys move.

"use strict";

{
  const KEY_STEPS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
  const KEY_STEP_SHARE = 0.02;

  const twins = new Map();
  const readout = Object.assign(document.createElement("output"), { className: "readout" });
  const crosshair = document.createElementNS("http://www.w3.org/2000/svg", "circle");
  crosshair.setAttribute("class", "crosshair");
  crosshair.setAttribute("r", "4");

  /** Where the cursor is, as shares of a plot's axes; null when it is in none. */
  let cursor = null;

  /** The ends of an axis, from the attribute that the server wrote. */
  const ends = (attribute) => attribute.split(" ").map(Number);

  /** The plot's probability maps by name, fetched from the page's JSON twin when first needed. */
  async function mapsOf(plot) {
    const [address, key] = plot.dataset.maps.split(" ");
    if (!twins.has(address)) {
      twins.set(address, fetch(address).then((reply) => (reply.ok ? reply.json() : {}), () => ({})));
    }
    const found = (await twins.get(address))[key] ?? {};
    return found.mass ? { [key]: found } : found;
  }

  /** A cell's mass, and the least credible level whose region holds it. */
  function describeCell(name, map, x, y) {
    const index = (axis, value) => Math.round((value - axis.min) / axis.step);
    const own = map.mass[index(map.rows, x)]?.[index(map.columns, y)] ?? 0;
    let denser = 0;
    for (const row of map.mass) {
      for (const cell of row) {
        denser += cell > own ? cell : 0;
      }
    }
    const level = denser > 0.9995 ? "outside 99.9 %" : `on the ${(100 * denser).toFixed(1)} % contour`;
    return `${name}: ${own.toExponential(1)} per cell, ${level}`;
  }

  function valueAt(attribute, share) {
    const [min, max] = ends(attribute);
    const decimals = Math.max(0, Math.min(20, 2 - Math.floor(Math.log10(max - min))));
    const value = min + share * (max - min);
    return { value, text: Number.isNaN(value) ? "none here" : value.toFixed(decimals) };
  }

  /** A path's corners, as shares of the axes. */
  function corners(path) {
    const side = path.ownerSVGElement.viewBox.baseVal.width;
    let [x, y] = [0, 0];
    return [...path.getAttribute("d").matchAll(/([Mlhv])(-?\d+),?(-?\d+)?/g)].map(([, command, first, second]) => {
      const [a, b] = [Number(first), Number(second)];
      [x, y] = { M: [a, b], l: [x + a, y + b], h: [x + a, y], v: [x, y + a] }[command];
      return [x / side, 1 - y / side];
    });
  }

  /** The height of a histogram, whose corners come in a pair for each step; NaN where it has no step. */
  function heightAt(histogram, across) {
    const points = histogram ? corners(histogram) : [];
    return points.find(([x], i) => i % 2 === 0 && x <= across && across <= points[i + 1][0])?.[1] ?? NaN;
  }

  /** Every one, however they overlap. */
  function masksAt(plot, across) {
    const covers = (mask) => corners(mask).some(([x]) => x <= across) && corners(mask).some(([x]) => x >= across);
    return [...plot.querySelectorAll(".shapes [class*='mask-']")].filter(covers).map((mask) => `Mask: ${mask.textContent}`);
  }

  async function show(plot, across, up) {
    const mine = (cursor = { plot, across, up });
    const x = valueAt(plot.dataset.x, across);
    const trace = plot.querySelector(".shapes .data");
    const y = valueAt(plot.dataset.y, trace ? heightAt(trace, across) : up);
    const error = valueAt(plot.dataset.y, heightAt(plot.querySelector(".shapes .error"), across));
    y.text += Number.isNaN(error.value) ? "" : ` ± ${error.text}`;
    const lines = [[".x-label", x], [".y-label", y]]
      .map(([label, at]) => [plot.querySelector(label).textContent.replace(/\[.*/, "").trim(), at.text])
      .filter(([name]) => name)
      .map((pair) => pair.join(": "));
    lines.push(...masksAt(plot, across));
    if (plot.dataset.maps) {
      const maps = Object.entries(await mapsOf(plot));
      lines.push(...maps.map(([name, map]) => describeCell(name, map, x.value, y.value)));
    }
    if (cursor === mine) {
      readout.value = lines.join("\n");
      place(mine);
    }
  }

  /** In the corner furthest from the cursor. */
  function place({ plot, across, up }) {
    const axes = plot.querySelector(".axes");
    const box = axes.getBoundingClientRect();
    const outer = plot.getBoundingClientRect();
    plot.append(readout);
    const left = across > 0.5 ? box.left + 4 : box.right - readout.offsetWidth - 4;
    const top = up > 0.5 ? box.bottom - readout.offsetHeight - 4 : box.top + 4;
    readout.style.left = `${Math.max(0, left - outer.left)}px`;
    readout.style.top = `${top - outer.top}px`;
    crosshair.setAttribute("cx", `${100 * across}%`);
    crosshair.setAttribute("cy", `${100 * (1 - up)}%`);
    if (plot.dataset.maps) {
      axes.append(crosshair);
    }
  }

  function hide() {
    cursor = null;
    readout.remove();
    crosshair.remove();
  }

  function follow(event) {
    const axes = event.target.closest(".moving") ? null : event.target.closest(".axes");
    const box = axes?.getBoundingClientRect();
    const across = box && (event.clientX - box.left) / box.width;
    const up = box && (box.bottom - event.clientY) / box.height;
    if (box && Math.min(across, up) >= 0 && Math.max(across, up) <= 1) {
      show(axes.closest(".plot"), across, up);
    } else if (cursor) {
      hide();
    }
  }

  document.addEventListener("pointermove", follow);
  document.addEventListener("pointerdown", follow);

  for (const plot of document.querySelectorAll(".plot[data-maps]")) {
    const axes = plot.querySelector(".axes");
    axes.tabIndex = 0;
    axes.addEventListener("blur", hide);
    axes.addEventListener("keydown", (event) => {
      const step = KEY_STEPS[event.key];
      if (step) {
        event.preventDefault();
        const from = cursor?.plot === plot ? cursor : { across: 0.5, up: 0.5 };
        const moved = (share, by) => Math.max(0, Math.min(1, share + by * KEY_STEP_SHARE));
        show(plot, moved(from.across, step[0]), moved(from.up, step[1]));
      }
    });
  }
}
