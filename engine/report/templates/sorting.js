// A click on a column's head sorts by it, and a second one reverses the order. Empty cells stay last.
document.querySelectorAll("th").forEach(function (head) {
  var collator = new Intl.Collator(undefined, { numeric: true });
  function sort() {
    var table = head.closest("table"), body = table.tBodies[0];
    var sign = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    var numeric = head.classList.contains("n");
    table.querySelectorAll("th").forEach(function (other) { other.removeAttribute("aria-sort"); });
    head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    Array.from(body.rows).sort(function (first, second) {
      var a = first.cells[head.cellIndex].textContent, b = second.cells[head.cellIndex].textContent;
      if (!a || !b) return !a - !b;
      return sign * (numeric ? a - b : collator.compare(a, b));
    }).forEach(function (row) { body.appendChild(row); });
  }
  head.tabIndex = 0;
  head.addEventListener("click", sort);
  head.addEventListener("keydown", function (event) { if (event.key === "Enter") sort(); });
});
