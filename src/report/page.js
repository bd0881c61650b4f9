const nav = document.querySelector("nav");
const findings = [...document.querySelectorAll("article")].map((element) => ({
  element,
  text: element.querySelector(".heading").textContent.toLowerCase(),
}));

// With no box of a group ticked, the group lets everything through.
function allowed(group) {
  const ticked = [...nav.querySelectorAll(`[name=${group}]:checked`)].map((box) => box.value);
  return (element) => ticked.length === 0 || ticked.includes(element.dataset[group]);
}

function filter() {
  const words = nav.querySelector("[type=search]").value.toLowerCase().split(/\s+/);
  const groups = [allowed("severity"), allowed("rule")];
  let shown = 0;
  for (const { element, text } of findings) {
    element.hidden = !(groups.every((allows) => allows(element)) && words.every((word) => text.includes(word)));
    if (!element.hidden) shown += 1;
  }
  document.getElementById("shown").textContent = `Showing ${shown} of ${findings.length}`;
}

nav.addEventListener("input", filter);
filter();
