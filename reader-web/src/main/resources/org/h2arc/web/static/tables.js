// Sorts and filters tables that the server has already written in full.

"use strict";

{
  document.documentElement.classList.add("scripted");

  const collator = new Intl.Collator("en", { numeric: true });

  /** A number where the server gave one, else the text; null for a cell with no value. */
  function sortKey(cell) {
    const key = cell.dataset.key;
    if (key) {
      return Number(key.replace("inf", "Infinity"));
    }
    return cell.matches(".number") ? null : cell.textContent.trim() || null;
  }

  /** Empty cells go last in either direction. */
  function compare(a, b, direction) {
    if (a === null || b === null) {
      return (a === null) - (b === null);
    }
    const numeric = typeof a === "number" && typeof b === "number";
    return direction * (numeric ? (a > b) - (a < b) : collator.compare(a, b));
  }

  function sortBy(table, heading) {
    const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of heading.parentElement.cells) {
      other.removeAttribute("aria-sort");
    }
    heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
    const body = table.tBodies[0];
    const rows = [...body.rows].map((row) => ({ row, key: sortKey(row.cells[heading.cellIndex]) }));
    rows.sort((a, b) => compare(a.key, b.key, direction));
    rows.forEach(({ row }) => body.append(row));
  }

  function makeSortable(table) {
    for (const heading of table.tHead.rows[0].cells) {
      const button = document.createElement("button");
      button.title = "Sort by this column";
      button.append(...heading.childNodes);
      button.addEventListener("click", () => sortBy(table, heading));
      heading.append(button);
    }
  }

  /** Stars are written with and without their spaces and dashes: HD 93129A, HD93129A, Sk-68 135. */
  const squashed = (text) => text.toLowerCase().replace(/[\s_°\-−–]/g, "");

  /**
   * The rows that a query finds. It is first taken whole, as part of one name, and only then word by word. Columns of
   * numbers answer only to a word with a decimal point, and from their first digit.
   */
  function matching(rows, query) {
    const cellsOf = (row, numbers) =>
      [...row.cells].filter((cell) => cell.matches(".number") === numbers).map((cell) => squashed(cell.textContent));
    const has = (row, word) =>
      cellsOf(row, false).some((text) => text.includes(word)) ||
      (/^\d+\.\d*$/.test(word) && cellsOf(row, true).some((text) => text.replace(/^[<>]/, "").startsWith(word)));
    const whole = rows.filter((row) => has(row, squashed(query)));
    const words = query.split(/\s+/).map(squashed).filter(Boolean);
    return new Set(whole.length ? whole : rows.filter((row) => words.every((word) => has(row, word))));
  }

  /** A row stays if it matches what is typed, and has the value chosen in each menu. */
  function makeSearchable(block, index) {
    const table = block.querySelector("table");
    const rows = [...table.tBodies[0].rows];
    const controls = Object.assign(document.createElement("div"), { className: "controls" });
    const search = Object.assign(document.createElement("input"), { type: "search", placeholder: "Filter" });
    search.setAttribute("aria-label", "Filter the rows");
    const count = document.createElement("output");
    const menus = [...table.querySelectorAll("th.facet")].flatMap((heading) => menuOf(heading, rows));
    controls.append(search, ...menus.map((menu) => menu.label), count);
    block.prepend(controls);

    // The filter is kept in the page's history entry, so that Back restores its text and its effect together.
    const fields = [...controls.querySelectorAll("input, select")];
    const key = `filter${index}`;
    const apply = () => {
      const found = matching(rows, search.value);
      rows.forEach((row) => (row.hidden = !found.has(row) || !menus.every((menu) => menu.admits(row))));
      count.value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} rows`;
    };
    fields.forEach((field, i) => Object.assign(field, { autocomplete: "off", value: history.state?.[key]?.[i] ?? "" }));
    controls.addEventListener("input", () => {
      apply();
      history.replaceState({ ...history.state, [key]: fields.map((field) => field.value) }, "");
    });
    if (history.state?.[key]) {
      apply();
    }
  }

  /** A list of one menu, or of none where there is nothing to choose. */
  function menuOf(heading, rows) {
    const valueIn = (row) => row.cells[heading.cellIndex].textContent.trim();
    const values = [...new Set(rows.map(valueIn))].filter(Boolean).sort(collator.compare);
    const select = document.createElement("select");
    select.append(new Option("any", ""), ...values.map((value) => new Option(value, value)));
    const label = document.createElement("label");
    label.append(`${heading.textContent.trim()} `, select);
    return values.length < 2 ? [] : [{ label, admits: (row) => !select.value || select.value === valueIn(row) }];
  }

  document.querySelectorAll("table[data-sortable]").forEach(makeSortable);
  document.querySelectorAll("[data-searchable]").forEach(makeSearchable);
}
